package dev.akin.internal.value;

import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.guard.Calling;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import java.lang.reflect.Method;
import java.util.Objects;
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
        field.caching() == Caching.LAZY && !Shape.of(owner).traits().isEntity()
            ? BeanMethods.of(owner).getterOf(field.name())
            : null;
    if (getter == null) {
      return new Part(field.step(), content);
    } else if (Caching.LAZY.isUnfilled(content)) {
      Object first = filled(field, getter, owner);
      // A getter that makes up a new id or time is no property of the value.
      content =
          first == null
                  || (Shape.of(valueIn(first)).kind().isLeaf()
                      && !Objects.equals(valueIn(first), valueIn(filled(field, getter, owner))))
              ? content
              : first;
    }
    return new Part(
        field.step(), getter.getReturnType() == AtomicReference.class ? content : valueIn(content));
  }

  private static @Nullable Object valueIn(@Nullable Object content) {
    Object value = content instanceof AtomicReference<?> slot ? slot.get() : content;
    return value == content && content instanceof AtomicReference
        ? null
        : value; // Lombok's mark for null
  }

  /** What the field holds once its getter has run on a copy; null if that cannot be done. */
  private static @Nullable Object filled(Member field, Method getter, Object owner) {
    ScratchCopy probe = ScratchCopy.of(owner);
    if (probe == null) {
      return null;
    } else if (field.declaredType() == AtomicReference.class && field.read(owner) != null) {
      probe.set(field, new AtomicReference<>());
    }
    try {
      getter.invoke(probe.copy);
      return field.read(probe.copy);
    } catch (ReflectiveOperationException e) {
      Undecided.rethrowIfFatal(requireNonNullElse(e.getCause(), e));
      return null; // a getter may refuse a field that is not set yet
    }
  }
}
