package dev.akin.internal.equality;

import dev.akin.core.Matcher;
import dev.akin.internal.evidence.OwnEquals;
import dev.akin.internal.lookup.PathFollower;
import dev.akin.internal.options.Options;
import dev.akin.internal.options.PathRule;
import dev.akin.internal.options.TypeRule;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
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
    PathRule rule = options.replacement();
    if (rule == null && options.compares()) {
      return byType(walk, sample, actual, options, declared);
    }
    walk.countOverride();
    if (rule == null) {
      return onTheWay(walk, sample, actual, options);
    } else if (rule.expected() instanceof TypeRule derived && derived.idSpace() >= 0) {
      return asAnId(walk, derived.idSpace(), sample, actual, options);
    } else if (rule.expected() instanceof TypeRule derived) {
      Matcher<?> matcher = Shape.of(sample).isMatcher() ? null : derived.matcherFor(sample);
      return matcher != null
          ? takeOver(walk, matcher, sample, actual, options)
          : sample == null
              ? new Remainder(null, options.withoutReplacement())
              : byType(walk, sample, actual, options.withoutReplacement(), declared);
    }
    Object standIn = StandIns.of(rule.expected());
    return standIn != null && Shape.of(standIn).isMatcher()
        ? takeOver(walk, EqualityTable.asMatcher(standIn), sample, actual, options)
        : new Remainder(standIn, options.withinReplacement());
  }

  /** A place that is not compared still has to lead to those below it that are. */
  private static @Nullable Remainder onTheWay(
      Walk walk, @Nullable Object sample, @Nullable Object actual, Options options) {
    return walk.holdsNoCheck(sample, options) && walk.holdsNoCheck(actual, options)
        ? null
        : new Remainder(sample, options);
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
    // The sample is not one of its own parts: withType(Node.class, ...) is about the other nodes.
    if (type.usesEquals()
        ? walk.holdsANamedPlace(sample, options)
        : (walk.isAtRoot() && !Shape.of(sample).kind().isLeaf())) {
      return new Remainder(sample, options);
    }
    walk.countOverride();
    Matcher<?> matcher = type.matcherFor(sample);
    if (type.idSpace() >= 0) {
      return asAnId(walk, type.idSpace(), sample, actual, options);
    } else if (matcher != null) {
      return takeOver(walk, matcher, sample, actual, options);
    }
    if (!OwnEquals.holds(sample, actual)) {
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
    return belowTheRule(walk, sample, actual, options);
  }

  /** A null and a matcher are no ids, and an Optional passes the rule on to its content. */
  private static @Nullable Remainder asAnId(
      Walk walk, int space, @Nullable Object sample, @Nullable Object actual, Options options) {
    Object id = options.standIn(sample, Shape.of(sample));
    if (id == null || id instanceof JsonNull || Shape.of(id).isMatcher()) {
      return new Remainder(sample, options.withoutReplacement());
    } else if (Shape.of(id).isTransparent()) {
      return new Remainder(sample, options);
    }
    Objects.requireNonNull(walk.ids)
        .compare(walk, space, PathFollower.unwrap(sample) instanceof UUID, id, actual, options);
    return belowTheRule(walk, sample, actual, options);
  }

  private static @Nullable Remainder belowTheRule(
      Walk walk, @Nullable Object sample, @Nullable Object actual, Options options) {
    return (options.hasPaths() || options.hasAnyDepthPath()) && walk.goesOn()
        ? onTheWay(walk, sample, actual, options.belowMatcher())
        : null;
  }

  /** What a rule by path or by type expects in place of a sample's value, else that value. */
  static @Nullable Object expecting(@Nullable Object sample, Options options, Class<?> declared) {
    TypeRule type =
        options.replacement() != null || Shape.of(sample).isMatcher()
            ? null
            : options.typeRule(sample, declared);
    return type == null || type.matcher() == null ? options.expecting(sample) : type.matcher();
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
