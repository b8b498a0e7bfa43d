package dev.akin.internal.value;

import dev.akin.internal.guard.Undecided;
import dev.akin.internal.reflect.Classes;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.net.URL;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A shallow copy of an object, on which Akin can try what a field does without changing the user's
 * value.
 */
final class ScratchCopy {
  final Object copy;

  private ScratchCopy(Object copy) {
    this.copy = copy;
  }

  /** Null if the object cannot be copied, or its methods are not safe to call. */
  static @Nullable ScratchCopy of(Object value) {
    Shape shape = Shape.of(value);
    Class<?> type = shape.type();
    if (shape.kind() != Kind.OBJECT || type.isRecord()) {
      return null;
    }
    try {
      Object copy = Classes.allocate(type);
      for (Field field : Classes.fieldsToCopy(type)) {
        if (field.getType() == URL.class) {
          return null; // its equals and hashCode look a host up
        }
        field.set(copy, field.get(value));
      }
      return new ScratchCopy(copy);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  /** Gives a field the value that it has before anything is assigned to it. */
  ScratchCopy clear(Member member) {
    return set(member, blankOf(member));
  }

  static @Nullable Object blankOf(Member member) {
    return Array.get(Array.newInstance(member.declaredType(), 1), 0);
  }

  ScratchCopy set(Member member, @Nullable Object content) {
    try {
      ((FieldMember) member).field().set(copy, content);
      return this;
    } catch (IllegalAccessException e) {
      throw Undecided.because("setting " + member.name() + " in a copy", e);
    }
  }

  /** What one of the copy's methods gives, or null if it throws. */
  @Nullable Object ask(Function<Object, Object> method) {
    try {
      return method.apply(copy);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      Undecided.rethrowIfFatal(e);
      return null;
    }
  }

  boolean isEqualTo(Object value) {
    return Boolean.TRUE.equals(ask(other -> value.equals(other) && other.equals(value)));
  }
}
