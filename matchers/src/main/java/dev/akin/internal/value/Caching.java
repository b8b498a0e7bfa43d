package dev.akin.internal.value;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;

/** How a field could hold something that is worked out on first use, going by its declaration. */
public enum Caching {
  /** It is final, and cannot. */
  NONE,
  /**
   * It can be set, as a cached hash or text is; or it is named for a hash that is worked out at
   * once.
   */
  ASSIGNED,
  /** It is volatile or an AtomicReference, as the field of a lazy getter is. */
  LAZY;

  static Caching of(Field field) {
    Class<?> type = field.getType();
    int modifiers = field.getModifiers();
    if (type == AtomicReference.class || (Modifier.isVolatile(modifiers) && !type.isPrimitive())) {
      return LAZY;
    }
    return !Modifier.isFinal(modifiers)
            || (type == int.class
                && field.getName().toLowerCase(Locale.ROOT).contains("hash")
                && !field.getDeclaringClass().isRecord())
        ? ASSIGNED
        : NONE;
  }
}
