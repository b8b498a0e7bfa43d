package dev.akin.internal.value;

import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.guard.Calling;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out what is worked out on first use, so that having been used makes no difference. */
public final class LazyValues {
  private static final String KOTLIN = "kotlin.Lazy";

  private LazyValues() {}

  /** Whether a value holds nothing but some code and that code's result. */
  public static boolean isHolder(Object value) {
    return Classes.inherits(value.getClass(), KOTLIN)
        || (value instanceof Supplier && Shape.of(value).memoizer() != null);
  }

  public static @Nullable Object resultOf(Object holder) {
    return holder instanceof Supplier
        ? Calling.method(holder, Supplier.class.getName(), "get")
        : Calling.method(holder, KOTLIN, "getValue");
  }

  /** A field as a part, which for a lazy property is its value under its own name. */
  static Part partOf(Member field, Object owner) {
    Object content = field.read(owner);
    if (field.caching() == Caching.KOTLIN && content != null) {
      return new Part(
          new Step.Name(field.name().replaceFirst("\\$delegate$", "")), resultOf(content));
    }
    Method getter =
        field.caching() == Caching.LAZY ? Shape.of(owner).habits().getterOf(field.name()) : null;
    if (getter == null) {
      return new Part(field.step(), content);
    } else if (Caching.LAZY.isUnfilled(content)) {
      fill(getter, owner);
      content = field.read(owner);
    }
    return new Part(
        field.step(),
        content instanceof AtomicReference<?> slot
                && getter.getReturnType() != AtomicReference.class
            ? (slot.get() == slot ? null : slot.get()) // Lombok's mark for a null result
            : content);
  }

  private static void fill(Method getter, Object owner) {
    try {
      getter.invoke(owner);
    } catch (ReflectiveOperationException e) {
      // A getter may refuse a field that is not set yet, which is then stored as it is.
      Undecided.rethrowIfFatal(requireNonNullElse(e.getCause(), e));
    }
  }
}
