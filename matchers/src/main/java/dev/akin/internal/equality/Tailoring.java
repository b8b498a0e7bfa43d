package dev.akin.internal.equality;

import dev.akin.core.Matcher;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies a template's options at one place, before the table of equality does. */
final class Tailoring {
  private Tailoring() {}

  /** Compares two values; the result is that of {@link Walk#visit}. */
  static boolean visit(
      Walk walk,
      @Nullable Object expected,
      @Nullable Object actual,
      Rules rules,
      Class<?> declared) {
    PathRule replacement = rules.replacement();
    if (expected instanceof Entry) {
      return Rows.visit(walk, expected, actual, rules);
    } else if (replacement != null) {
      Object standIn = StandIns.of(replacement.expected());
      return (standIn != null && Shape.of(standIn).isMatcher())
          ? takeOver(walk, Rows.asMatcher(standIn), expected, actual, rules)
          : visit(walk, standIn, actual, rules.withinReplacement(), declared);
    } else if (rules.skips()) {
      return true;
    }
    TypeRule type = Shape.of(expected).isMatcher() ? null : rules.typeRule(expected, declared);
    Matcher<?> matcher = type == null ? null : type.matcher();
    // The sample itself is not one of its parts: withType(Node.class, ...) is about the other
    // nodes.
    if (matcher != null && !(walk.isAtRoot() && !Shape.of(expected).kind().isLeaf())) {
      walk.countTailoring();
      return takeOver(walk, matcher, expected, actual, rules);
    } else if (type != null && matcher == null && !rules.hasPaths()) {
      walk.countTailoring();
      return Leaves.bothWays(expected, actual) || walk.differ(expected, actual);
    }
    return Rows.visit(walk, expected, actual, rules);
  }

  /** The expected items, with a type rule's matcher for each null in an array of that type. */
  static List<?> itemsOf(Object expected, List<?> items, Rules rules) {
    TypeRule type =
        expected instanceof Object[]
            ? rules.typeRule(null, expected.getClass().getComponentType())
            : null;

    return type == null
        ? items
        : items.stream().map(item -> item == null ? type.matcher() : item).toList();
  }

  private static boolean takeOver(
      Walk walk,
      Matcher<?> matcher,
      @Nullable Object sample,
      @Nullable Object actual,
      Rules rules) {
    Rules below = rules.belowMatcher();
    return walk.match(matcher, actual)
        && (below.skips() || Rows.visit(walk, sample, actual, below));
  }
}
