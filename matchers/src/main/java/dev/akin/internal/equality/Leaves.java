package dev.akin.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.jdk.Urls;
import dev.akin.internal.options.Options;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.Finding;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import org.jspecify.annotations.Nullable;

/** Compares values that have no parts to walk. */
final class Leaves {
  private Leaves() {}

  /** Whether the first row for scalars decides between two values, with no stand-in to ask for. */
  static boolean areScalars(@Nullable Object expected, @Nullable Object actual) {
    return Scalars.isScalar(expected) && StandIns.of(actual) == actual;
  }

  /** The rows for values that have no parts. */
  static void compare(
      Walk walk, @Nullable Object expected, Shape shape, @Nullable Object actual, Options options) {
    if (areEqual(expected, shape, actual, options)) {
      if (shape.kind() == Kind.OPAQUE && expected != actual) {
        lookPastEquals(
            walk,
            new Operands(
                requireNonNull(expected),
                shape,
                requireNonNull(actual),
                shape.orThatOf(actual),
                options));
      }
    } else if (shape.isLambda() && UsedObjects.areTheSameCode(walk, expected, actual, options)) {
      return;
    } else if (options.ignoresLeafClasses()
        && expected instanceof Number
        && actual instanceof Number) {
      // Their classes are not what is wrong, so no note names them.
      walk.add(Finding.of(() -> new Facts(ValuePrinter.of(expected), ValuePrinter.of(actual), "")));
    } else {
      walk.differ(expected, actual);
    }
  }

  /**
   * What {@code equals} accepts may still differ in a subclass's own fields, or deep in its items.
   */
  private static void lookPastEquals(Walk walk, Operands both) {
    if (both.commonMembers() > 0) {
      walk.descend(new MembersFrame(both, walk));
    } else if (both.shape().hasHiddenFields() && both.shape().overridesEquals()) {
      HiddenState.compareItems(walk, both);
    }
  }

  private static boolean areEqual(
      @Nullable Object expected, Shape shape, @Nullable Object actual, Options options) {
    if (expected == null || actual == null) {
      return expected == actual;
    } else if (options.dialect().spells(actual, expected)) {
      return true;
    } else if (options.ignoresLeafClasses()
        && (expected instanceof Number || actual instanceof Number)) {
      return expected instanceof Number a && actual instanceof Number b && Numbers.same(a, b);
    } else if (options.ignoresLeafClasses()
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
      Object one = Urls.withoutLookUp(expected);
      Object other = Urls.withoutLookUp(actual);
      return one.equals(other) && other.equals(one);
    } catch (RuntimeException | StackOverflowError e) {
      throw Undecided.because(Classes.name(expected.getClass()) + ".equals", e);
    }
  }

  /** Whether {@code equals} holds both ways, where an error in it only means that it has no say. */
  static boolean agree(Object expected, Object actual) {
    try {
      return bothWays(expected, actual);
    } catch (CheckException e) {
      return false;
    }
  }
}
