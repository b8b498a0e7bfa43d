package dev.akin.internal.equality;

import dev.akin.core.Matcher;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.TypeRule;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies a template's rules at one place, before the table of equality sees it. */
final class Overrides {
  private Overrides() {}

  /** What the rules leave for the table to compare. */
  record Remainder(@Nullable Object expected, Options options) {}

  /**
   * Runs what replaces the comparison here, and returns what remains of it; null if nothing does.
   */
  static @Nullable Remainder apply(
      Walk walk,
      @Nullable Object sample,
      @Nullable Object actual,
      Options options,
      Class<?> declared) {
    PathRule replacement = options.replacement();
    if (replacement != null) {
      Object standIn = StandIns.of(replacement.expected());
      return standIn != null && Shape.of(standIn).isMatcher()
          ? takeOver(walk, EqualityTable.asMatcher(standIn), sample, actual, options)
          : new Remainder(standIn, options.withinReplacement());
    }
    return options.skips() ? null : byType(walk, sample, actual, options, declared);
  }

  private static @Nullable Remainder byType(
      Walk walk,
      @Nullable Object sample,
      @Nullable Object actual,
      Options options,
      Class<?> declared) {
    TypeRule type = options.typeRule(sample, declared);
    if (type == null || Shape.of(sample).isMatcher()) {
      return new Remainder(sample, options);
    }
    Matcher<?> matcher = type.matcher();
    // The sample is not one of its own parts: withType(Node.class, ...) is about the other nodes.
    if (matcher == null
        ? options.hasPaths()
        : (walk.isAtRoot() && !Shape.of(sample).kind().isLeaf())) {
      return new Remainder(sample, options);
    }
    walk.countOverride();
    if (matcher != null) {
      return takeOver(walk, matcher, sample, actual, options);
    }
    if (!Leaves.bothWays(sample, actual)) {
      walk.differ(sample, actual);
    }
    return null;
  }

  private static @Nullable Remainder takeOver(
      Walk walk,
      Matcher<?> matcher,
      @Nullable Object sample,
      @Nullable Object actual,
      Options options) {
    walk.match(matcher, actual);
    Options below = options.hasPaths() && walk.goesOn() ? options.belowMatcher() : null;
    return below == null || below.skips() ? null : new Remainder(sample, below);
  }

  /** The expected items, with a type rule's matcher for each null in an array of that type. */
  static List<?> itemsOf(Object expected, List<?> items, Options options) {
    TypeRule type =
        options.hasRules() && expected instanceof Object[]
            ? options.typeRule(null, expected.getClass().getComponentType())
            : null;
    return type == null
        ? items
        : items.stream().map(item -> item == null ? type.matcher() : item).toList();
  }
}
