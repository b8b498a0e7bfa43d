package dev.akin.internal.value;

import dev.akin.internal.reflect.Methods;
import dev.akin.internal.reflect.PerClass;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A class's getters and setters, by the fields that they are for. Only snapshots ask. */
final class BeanMethods {
  private static final PerClass<BeanMethods> KNOWN =
      new PerClass<>() {
        @Override
        protected BeanMethods compute(Class<?> type) {
          return new BeanMethods(type);
        }
      };

  private final Set<String> setters;
  private final Map<String, Method> getters = new HashMap<>();

  BeanMethods(Class<?> type) {
    setters =
        Arrays.stream(type.getMethods())
            .map(Method::getName)
            .filter(name -> name.startsWith("set"))
            .map(name -> name.substring(3).toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    for (Method method : Methods.withoutParameters(type)) {
      if (!Methods.memberName(method.getName()).equals(method.getName())) {
        getters.put(Methods.memberName(method.getName()), method);
      }
    }
  }

  static BeanMethods of(Object owner) {
    return KNOWN.get(owner.getClass());
  }

  boolean hasSetter(String field) {
    return setters.contains(field.toLowerCase(Locale.ROOT));
  }

  @Nullable Method getterOf(String field) {
    return getters.get(field);
  }
}
