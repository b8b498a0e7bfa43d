package dev.akin.internal.equality;

import dev.akin.core.Matcher;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.TypeRule;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies a template's options at one place, before the table of equality does. */
final class Overrides {
  private Overrides() {}

  /** Compares two values for {@link Walk#visit}. */
  static void visit(
      Walk walk,
      @Nullable Object expected,
      @Nullable Object actual,
      Options rules,
      Class<?> declared) {
    PathRule replacement = rules.replacement();
    if (expected instanceof Entry) {
      EqualityTable.visit(walk, expected, actual, rules);
    } else if (replacement != null) {
      Object standIn = StandIns.of(replacement.expected());
      if (standIn != null && Shape.of(standIn).isMatcher()) {
        takeOver(walk, EqualityTable.asMatcher(standIn), expected, actual, rules);
      } else {
        visit(walk, standIn, actual, rules.withinReplacement(), declared);
      }
    } else if (!rules.skips()) {
      visitByType(walk, expected, actual, rules, declared);
    }
  }

  private static void visitByType(
      Walk walk,
      @Nullable Object expected,
      @Nullable Object actual,
      Options rules,
      Class<?> declared) {
    TypeRule type = Shape.of(expected).isMatcher() ? null : rules.typeRule(expected, declared);
    Matcher<?> matcher = type == null ? null : type.matcher();
    // The sample is not one of its own parts: withType(Node.class, ...) is about the other nodes.
    if (matcher != null && !(walk.isAtRoot() && !Shape.of(expected).kind().isLeaf())) {
      walk.countTailoring();
      takeOver(walk, matcher, expected, actual, rules);
    } else if (type != null && matcher == null && !rules.hasPaths()) {
      walk.countTailoring();
      if (!Leaves.bothWays(expected, actual)) {
        walk.differ(expected, actual);
      }
    } else {
      EqualityTable.visit(walk, expected, actual, rules);
    }
  }

  /** The expected items, with a type rule's matcher for each null in an array of that type. */
  static List<?> itemsOf(Object expected, List<?> items, Options rules) {
    TypeRule type =
        expected instanceof Object[]
            ? rules.typeRule(null, expected.getClass().getComponentType())
            : null;

    return type == null
        ? items
        : items.stream().map(item -> item == null ? type.matcher() : item).toList();
  }

  private static void takeOver(
      Walk walk,
      Matcher<?> matcher,
      @Nullable Object sample,
      @Nullable Object actual,
      Options rules) {
    Options below = rules.belowMatcher();
    walk.match(matcher, actual);
    if (walk.goesOn() && !below.skips()) {
      EqualityTable.visit(walk, sample, actual, below);
    }
  }
}
