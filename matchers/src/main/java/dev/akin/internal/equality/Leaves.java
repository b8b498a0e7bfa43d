package dev.akin.internal.equality;

import dev.akin.core.CheckException;
import dev.akin.internal.value.Classes;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Numbers;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.Undecided;
import org.jspecify.annotations.Nullable;

/** Compares values that have no parts to walk. */
final class Leaves {
  private Leaves() {}

  /** Whether a value is one of the commonest scalars, which need no look at their class's shape. */
  static boolean isCommon(@Nullable Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean;
  }

  /** A quick yes for the commonest values; a no says nothing. */
  static boolean areSame(@Nullable Object expected, @Nullable Object actual) {
    if (expected instanceof String text) {
      return text.equals(actual);
    } else if (expected instanceof Integer number) {
      return number.equals(actual);
    } else if (expected instanceof Long number) {
      return number.equals(actual);
    } else if (expected instanceof Double number) {
      return number.equals(actual);
    }
    return expected == actual
        && (expected == null || expected instanceof Boolean || expected instanceof Enum);
  }

  static boolean areEqual(
      @Nullable Object expected, Shape shape, @Nullable Object actual, Rules rules) {
    if (expected == null || actual == null) {
      return expected == actual;
    } else if (rules.ignoresClasses() && (expected instanceof Number || actual instanceof Number)) {
      return expected instanceof Number a && actual instanceof Number b && Numbers.same(a, b);
    } else if (rules.ignoresClasses()
        && (expected instanceof CharSequence || actual instanceof CharSequence)) {
      return expected instanceof CharSequence a
          && actual instanceof CharSequence b
          && CharSequence.compare(a, b) == 0;
    } else if (shape.kind() == Kind.SCALAR) {
      return expected.equals(actual);
    }
    boolean sameClass = expected.getClass() == actual.getClass();
    String opens = shape.opensAdvice();
    if (opens != null && sameClass && expected != actual && !shape.overridesEquals()) {
      throw new CheckException(opens);
    }
    return (sameClass || Shape.of(actual).kind() == Kind.OPAQUE) && bothWays(expected, actual);
  }

  static boolean bothWays(@Nullable Object expected, @Nullable Object actual) {
    if (expected == null || actual == null) {
      return expected == actual;
    }
    try {
      return expected.equals(actual) && actual.equals(expected);
    } catch (RuntimeException | StackOverflowError e) {
      throw Undecided.because(Classes.name(expected.getClass()) + ".equals", e);
    }
  }
}
