package dev.akin.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.copy.Copies;
import dev.akin.internal.evidence.OwnEquals;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.options.Options;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.NearMisses;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether a mismatch that a pass will rest on is one by the values' own notion of sameness
 * too.
 */
final class SecondOpinion {
  private static final int MOST_LEVELS = 4;

  private SecondOpinion() {}

  /**
   * Null where the mismatch is an ordinary one, or where asking throws.
   *
   * @param amongOthers whether the actual value is one of the items, keys, options or calls of a
   *     search
   */
  static @Nullable NotApplicable on(
      @Nullable Object expected, @Nullable Object actual, Options options, boolean amongOthers) {
    if (expected == null
        || actual == null
        || Shape.of(expected).isMatcher()
        || (expected instanceof String && actual instanceof String)) {
      return null;
    }
    try {
      if (amongOthers && Shape.of(expected).kind().hasItems() && Scalars.isScalar(actual)) {
        return NotApplicable.of(
            NotApplicable.Cause.OTHER_KIND,
            "the "
                + (expected instanceof Collection ? "collection" : "array")
                + " is taken as a single value; give its items one by one, as toArray() does");
      } else if (amongOthers
          && expected instanceof Map.Entry
          && !(actual instanceof Map.Entry)
          && actual.getClass().getSimpleName().matches("Tuple2|.*Pair.*")) {
        return NotApplicable.of(
            NotApplicable.Cause.OTHER_KIND,
            "the items are pairs of a library's own, and no Map.Entry; expect such a pair");
      } else if (differInSpelling(expected, actual, options)) {
        return NearMisses.inSpelling(expected, actual);
      }
      return amongOthers && options == Options.STRICT && areTheOne(expected, actual, MOST_LEVELS)
          ? NearMisses.byEquals(actual)
          : null;
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      Undecided.rethrowIfFatal(e);
      return null;
    }
  }

  private static boolean differInSpelling(Object expected, Object actual, Options options) {
    try {
      return holds(expected, actual, options.ignoringSpelling());
    } catch (CheckException e) {
      return false; // it met a part that it may not read
    }
  }

  private static boolean holds(
      @Nullable Object expected, @Nullable Object actual, Options options) {
    return Walk.forASecondOpinion().run(null, expected, actual, options);
  }

  /**
   * Whether equals holds. That of a list or a record only asks its parts, among which may be
   * matchers.
   */
  private static boolean areTheOne(Object expected, Object given, int levels) {
    Object actual =
        StandIns.ifUnloaded(given) == null && StandIns.isProxy(given)
            ? requireNonNull(StandIns.of(given))
            : given;
    Shape shape = Shape.of(expected);
    if (levels == 0
        || StandIns.ifUnloaded(expected) != null
        || StandIns.ifUnloaded(actual) != null
        || StandIns.of(actual) instanceof Identity) {
      return false;
    } else if (expected instanceof List<?> wanted && actual instanceof List<?> found) {
      return wanted.size() == found.size()
          && IntStream.range(0, wanted.size())
              .allMatch(i -> fit(wanted.get(i), found.get(i), levels));
    } else if (shape.kind() != Kind.OBJECT
        || !shape.overridesEquals()
        || !(shape.type().isInstance(actual) || actual.getClass().isInstance(expected))) {
      return false;
    } else if (shape.type().isRecord() && !Classes.hasAWrittenEquals(shape.type())) {
      return Arrays.stream(shape.members())
          .allMatch(member -> fit(member.read(expected), member.read(actual), levels));
    }
    Object one = Copies.inert(expected);
    Object other = Copies.inert(actual);
    // Copies that are alike have lost the difference, so their equals says nothing of it.
    return one != null
        && other != null
        && OwnEquals.agrees(one, other)
        && !holds(one, other, Options.STRICT);
  }

  private static boolean fit(@Nullable Object expected, @Nullable Object actual, int levels) {
    return Scalars.isCommon(expected)
        ? Objects.equals(expected, actual)
        : (expected != null && actual != null && areTheOne(expected, actual, levels - 1))
            || holds(expected, actual, Options.STRICT.ignoringSpelling());
  }
}
