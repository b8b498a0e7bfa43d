package dev.akin.internal.lookup;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The members of one class that can be read by name, each with the best way to read it. */
final class Accessors {
  private final Map<String, Accessor> byName = new HashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> withheld = new HashSet<>();

  Accessors(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      fields.addAll(
          Arrays.stream(owner.getDeclaredFields())
              .filter(f -> !Modifier.isStatic(f.getModifiers()) && !f.isSynthetic())
              .toList());
    }
    // Weakest first, so that a getter replaces a fluent accessor, and that replaces a field.
    for (Field field : fields) {
      Class<?> owner = field.getDeclaringClass();
      if (!Classes.isJdk(owner)
          || (Modifier.isPublic(field.getModifiers()) && field.trySetAccessible())) {
        Accessor accessor = new Accessor(null, field);
        boolean hidden = byName.putIfAbsent(field.getName(), accessor) != null;
        byName.put(
            hidden ? owner.getSimpleName() + "." + field.getName() : field.getName(), accessor);
        names.add(field.getName());
      }
    }
    Collection<Method> methods = Methods.withoutParameters(type);
    ReadOnlyRule rule = new ReadOnlyRule(type, fields);
    for (Method method : methods) {
      if (rule.allowsFluent(method)) {
        offer(method.getName(), method);
      } else {
        withheld.add(method.getName());
      }
    }
    for (Method method : methods) {
      String name = Methods.memberName(method.getName());
      if (rule.allowsGetter(method) && !(type.isRecord() && byName.containsKey(name))) {
        offer(name, method);
        // getURL() and getXPos() also stand for the fields url and xPos.
        fields.stream()
            .map(Field::getName)
            .filter(
                field ->
                    field.equalsIgnoreCase(name)
                        && !name.equals(field)
                        && Character.isUpperCase(name.charAt(0)))
            .forEach(field -> offer(field, method));
      }
    }
  }

  private void offer(String name, Method method) {
    byName.put(name, new Accessor(method, null));
    names.add(name);
  }

  @Nullable Accessor get(String name) {
    return byName.get(name);
  }

  Set<String> names() {
    return names;
  }

  boolean withholds(String name) {
    return withheld.contains(name);
  }

  /** A getter or a field. */
  static final class Accessor {
    private static final Object[] NO_ARGUMENTS = {};
    private final @Nullable Method method;
    private final @Nullable Field field;

    Accessor(@Nullable Method method, @Nullable Field field) {
      this.method = method;
      this.field = field;
      if (field != null) {
        field.trySetAccessible();
      }
    }

    boolean isMethod() {
      return method != null;
    }

    @Nullable Object read(Object owner) {
      try {
        return method != null
            ? method.invoke(owner, NO_ARGUMENTS)
            : requireNonNull(field).get(owner);
      } catch (InvocationTargetException e) {
        throw Undecided.because(
            requireNonNull(method).getName() + "()", requireNonNull(e.getCause()));
      } catch (IllegalAccessException e) {
        Class<?> closed =
            method != null ? method.getDeclaringClass() : requireNonNull(field).getDeclaringClass();
        throw new CheckException(Classes.opensAdvice(closed), e);
      }
    }
  }
}
