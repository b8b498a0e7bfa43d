package dev.akin.internal.value;

import dev.akin.internal.reflect.Classes;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The form of a class that holds nothing but code, a slot for that code's result, and perhaps a
 * lock and a flag.
 *
 * @param code a bit for each member that is code
 * @param slot the index of the member that takes the result
 */
public record Memoizer(long code, int slot) {
  static @Nullable Memoizer of(FieldMember[] members) {
    long code = 0;
    int slot = -1;
    for (int i = 0; i < members.length && members.length < 6; i++) {
      Class<?> type = members[i].declaredType();
      if (isSupplier(type)) {
        code |= 1L << i;
      } else if (slot < 0 && !type.isPrimitive() && members[i].caching() != Caching.NONE) {
        slot = i;
      } else if (type != boolean.class
          && !(members[i].genericType() == Object.class && members[i].caching() == Caching.NONE)
          && !Classes.inherits(type, "java.util.concurrent.locks.Lock")) {
        return null;
      }
    }
    return code == 0 || slot < 0 ? null : new Memoizer(code, slot);
  }

  private static boolean isSupplier(Class<?> type) {
    return type.isInterface()
        && (type.getName().endsWith("Supplier")
            || type.getName().endsWith("Function0")
            || type == Callable.class);
  }
}
