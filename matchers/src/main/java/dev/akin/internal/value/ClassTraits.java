package dev.akin.internal.value;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a class's methods and annotations say about its objects. It takes more reflection than a
 * comparison that passes should pay for, so it is worked out when it is first needed.
 */
public final class ClassTraits {
  private static final Pattern PERSISTENT =
      Pattern.compile("(jakarta|javax)\\.persistence\\.(Entity|MappedSuperclass|Embeddable)");

  private final boolean entity;
  private final boolean mayAskEquals;
  private final boolean valueClass;
  private final boolean hashesOrPrints;
  private final Map<String, Method> getters = new HashMap<>();

  ClassTraits(Shape shape) {
    Class<?> type = shape.type();
    List<Field> fields = new Fields(type).state;

    for (Method method : Methods.withoutParameters(type)) {
      if (!Methods.memberName(method.getName()).equals(method.getName())
          || shape.member(method.getName()) != null) {
        getters.put(Methods.memberName(method.getName()), method);
      }
    }
    hashesOrPrints =
        !Classes.isJdk(Classes.declarerOf(type, "hashCode"))
            || !Classes.isJdk(Classes.declarerOf(type, "toString"));
    entity =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(owner -> Arrays.stream(owner.getDeclaredAnnotations()))
            .anyMatch(mark -> PERSISTENT.matcher(mark.annotationType().getName()).matches());

    mayAskEquals =
        shape.hasHandWrittenEquals()
            && fields.stream().noneMatch(field -> field.getType() == URL.class);
    valueClass =
        shape.kind() == Kind.OBJECT
            && shape.hasHandWrittenEquals()
            && !entity
            && !type.isRecord()
            && type.getTypeParameters().length == 0
            && !Iterable.class.isAssignableFrom(type)
            && !shape.isOtherContainer()
            && Classes.declarerOf(type, "toString") != Object.class
            && !fields.isEmpty()
            && fields.stream()
                .allMatch(
                    field ->
                        Modifier.isPrivate(field.getModifiers())
                            && !Fields.isShown(field)
                            && !Methods.hasPublic(type, field.getName()));
  }

  /** Whether it is mapped to a database, so that its own methods may load or change something. */
  public boolean isEntity() {
    return entity;
  }

  /** Whether it has an {@code equals} of its own that can be asked with no name look-up. */
  public boolean mayAskEquals() {
    return mayAskEquals;
  }

  /** The method that is named for a field, of any visibility; null if there is none. */
  public @Nullable Method getterOf(Member field) {
    return getters.get(field.name());
  }

  /**
   * Whether it has a {@code hashCode} or a {@code toString} of its own, which could fill a cache.
   */
  public boolean hashesOrPrintsItself() {
    return hashesOrPrints;
  }

  /** Whether users know it by its text, and not by its fields, as they do a date or an amount. */
  public boolean isKnownByItsText() {
    return valueClass;
  }
}
