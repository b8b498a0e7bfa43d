package dev.akin.internal.value;

import dev.akin.internal.guard.Calling;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** How a field could hold something that is worked out on first use, going by its declaration. */
public enum Caching {
  /** It is final, and no holder of a lazy value. */
  NONE,
  /** It can be set, as a cached hash or text is. */
  ASSIGNED,
  /** It is volatile or an AtomicReference, as the field of a lazy getter is. */
  LAZY,
  /** It is the delegate of a Kotlin property declared {@code by lazy}. */
  KOTLIN;

  static Caching of(Field field) {
    Class<?> type = field.getType();
    int modifiers = field.getModifiers();
    if (type.getName().equals("kotlin.Lazy")) {
      return KOTLIN;
    } else if (type == AtomicReference.class
        || (Modifier.isVolatile(modifiers) && !type.isPrimitive())) {
      return LAZY;
    }
    return Modifier.isFinal(modifiers) ? NONE : ASSIGNED;
  }

  /** Whether a lazy field plainly waits to be filled. */
  public boolean isUnfilled(@Nullable Object content) {
    return switch (this) {
      case NONE, ASSIGNED -> false;
      case LAZY ->
          content == null || (content instanceof AtomicReference<?> slot && slot.get() == null);
      case KOTLIN ->
          content != null
              && Boolean.FALSE.equals(Calling.method(content, "kotlin.Lazy", "isInitialized"));
    };
  }
}
