package dev.akin.internal.value;

import dev.akin.internal.guard.Calling;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out what is worked out on first use, so that having been used makes no difference. */
public final class LazyValues {
  private static final String KOTLIN = "kotlin.Lazy";

  private LazyValues() {}

  public static @Nullable Object resultOf(Object holder) {
    return holder instanceof Supplier
        ? Calling.method(holder, Supplier.class.getName(), "get")
        : Calling.method(holder, KOTLIN, "getValue");
  }
}
