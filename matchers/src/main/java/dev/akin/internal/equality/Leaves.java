package dev.akin.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.evidence.OwnEquals;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.Tolerance;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.scalar.Spellings;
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
    Tolerance tolerance = options.hasRules() ? options.toleranceFor(expected) : null;
    if (tolerance != null
        && expected != null
        && actual != null
        && tolerance.measures(expected, actual, options)) {
      measure(walk, expected, actual, tolerance);
    } else if (areEqual(expected, shape, actual, options)) {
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
    } else if (shape.isLambda()
        && Dismissals.areTheSameCode(walk, requireNonNull(expected), actual, options)) {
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

  private static void measure(Walk walk, Object expected, Object actual, Tolerance tolerance) {
    walk.countOverride();
    if (!tolerance.holds(expected, actual)) {
      walk.add(
          Finding.of(
              () ->
                  new Facts(
                      ValuePrinter.of(expected) + ", give or take " + tolerance.words(),
                      ValuePrinter.of(actual),
                      tolerance.distance(expected, actual))));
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
    } else if (options.dialect().spells(actual, expected)
        || (options.ignoresSpelling()
            && options.isLeaf(actual, Shape.of(actual))
            && Spellings.areOfOneValue(expected, actual))) {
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
    return (sameClass || Shape.of(actual).kind() == Kind.OPAQUE)
        && OwnEquals.holds(expected, actual);
  }
}
