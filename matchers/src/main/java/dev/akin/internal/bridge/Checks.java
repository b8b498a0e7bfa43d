package dev.akin.internal.bridge;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.core.Template;
import dev.akin.internal.checks.Range;
import dev.akin.internal.checks.equality.ByEquals;
import dev.akin.internal.checks.errors.ByMessage;
import dev.akin.internal.checks.files.Existing;
import dev.akin.internal.checks.items.AtOneEnd;
import dev.akin.internal.checks.items.Containing;
import dev.akin.internal.checks.items.ContainingEach;
import dev.akin.internal.checks.items.IndexedItems;
import dev.akin.internal.checks.logic.Custom;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.checks.number.ValueInRange;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.checks.template.ChangedOnly;
import dev.akin.internal.checks.template.UnderRules;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Relaxation;
import dev.akin.internal.print.Diagnosis;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.LineDiff;
import dev.akin.internal.print.TextContrast;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NearMisses;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Lines;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The matchers that only adapters make, and the running of any matcher. */
public final class Checks {
  private Checks() {}

  /**
   * Runs a matcher under the guard that the built-in ones have: a user's own may throw anything.
   */
  public static Result run(Matcher<?> matcher, @Nullable Object actual) {
    return Check.of(matcher).check(actual);
  }

  /** Accepts a container with such an item, or text with such a substring. */
  public static Matcher<Object> containing(@Nullable Object expected) {
    return new Containing(expected);
  }

  public static Matcher<Object> containingAll(List<?> expected) {
    return new ContainingEach(true, expected);
  }

  public static Matcher<Object> containingNone(List<?> expected) {
    return new ContainingEach(false, expected);
  }

  /** Accepts text with a prefix, or a container with a first item. */
  public static Matcher<Object> startingWith(@Nullable Object expected) {
    return new AtOneEnd(true, expected);
  }

  public static Matcher<Object> endingWith(@Nullable Object expected) {
    return new AtOneEnd(false, expected);
  }

  /** As {@code byEquals}, with the deep walk's account of a difference. */
  public static Matcher<Object> byEquals(@Nullable Object expected) {
    return new ByEquals(expected, true);
  }

  /** The failure of two values that {@code equals} has told apart. */
  public static Result unequal(@Nullable Object expected, @Nullable Object actual) {
    Report report = Report.full();
    ByEquals.explain(expected, actual, report);
    return report.outcome();
  }

  /** Accepts a Number of any type, or a Comparable, above a bound. */
  public static Matcher<?> above(Object bound, boolean inclusive) {
    return ValueInRange.orNumbers(Range.above(bound, inclusive));
  }

  public static Matcher<?> below(Object bound, boolean inclusive) {
    return ValueInRange.orNumbers(Range.below(bound, inclusive));
  }

  public static Matcher<?> between(Object low, Object high) {
    return ValueInRange.orNumbers(Range.between(low, high));
  }

  /**
   * Takes words such as "for which x > 0", which are asked for only by a message and may be null.
   */
  public static <V> Matcher<V> satisfying(
      Predicate<? super V> predicate, Supplier<@Nullable String> clause) {
    return Custom.ofPredicate(predicate, clause);
  }

  /**
   * Accepts a container of which every item, or else some, satisfies a predicate with its index.
   */
  public static <E> Matcher<Object> itemsSatisfying(
      boolean every, BiPredicate<? super E, Integer> predicate, Supplier<@Nullable String> clause) {
    return new IndexedItems<E>(every, predicate, clause);
  }

  /**
   * The failure of a text that is not the stored one.
   *
   * @param firstLine the number that the stored text's first line has in its file
   * @param pathOf the place in the value of a line, counted from 0; empty for none
   */
  public static Result notAsStored(
      String description,
      String stored,
      String actual,
      int firstLine,
      IntFunction<String> pathOf,
      String advice) {
    LineDiff diff = new LineDiff(stored, actual, firstLine);
    String path = pathOf.apply(diff.firstDifference());
    return Outcome.of(
        Finding.of(
                () ->
                    new Facts(
                        description, path.isEmpty() ? "different" : "different at " + path, advice))
            .withSides(() -> TextContrast.asTheyAre(stored, actual))
            .shownAs(
                () -> {
                  Diagnosis lines =
                      Lines.withLineFeeds(stored).equals(Lines.withLineFeeds(actual))
                          ? TextContrast.diagnose(stored, actual, "stored")
                          : diff.diagnose("stored");
                  return (path.isEmpty() ? lines : lines.with("at", path))
                      .with("from", description)
                      .withNote(advice);
                }));
  }

  /** Whether a warning is about a pass that can be meant. */
  public static boolean isNearMiss(String warning) {
    return warning.startsWith(NearMisses.LEAD);
  }

  /**
   * Runs a matcher on the argument of one call among others, to which it need not apply. Only
   * warnings that no other call could take back are kept.
   *
   * @param allAlike whether every call's argument is of this very class
   */
  public static Result runOnOneCall(
      Matcher<?> matcher, @Nullable Object argument, boolean allAlike) {
    Report report = Report.full();
    if (!Check.of(matcher).run(argument, report) && report.count() == 0) {
      return run(matcher, argument);
    }
    return report.outcome(
        cause ->
            cause.needsNoOtherValues() || (allAlike && cause == NotApplicable.Cause.IMPOSSIBLE));
  }

  /**
   * As {@link #runOnOneCall}, with no account of a failure: the warnings if it passes, and else
   * null.
   */
  public static @Nullable List<String> warningsOfOneCall(
      Matcher<?> matcher, @Nullable Object argument) {
    Report report = Report.full();
    return Check.of(matcher).run(argument, report.quiet())
        ? report.outcome(NotApplicable.Cause::needsNoOtherValues).warnings()
        : null;
  }

  /** Accepts a call's argument that a matcher does not. */
  public static Matcher<?> rulingOut(Matcher<?> matcher) {
    return new Not<>(matcher, true);
  }

  /** An expected value as a team's rules compare it. A matcher and null stay as they are. */
  public static @Nullable Object underRules(
      @Nullable Object expected, UnaryOperator<Template<Object>> rules) {
    return UnderRules.of(expected, Set.of(), rules);
  }

  /** The same, on top of a loose comparison or else a partial one. */
  public static @Nullable Object underRules(
      @Nullable Object expected, boolean loose, UnaryOperator<Template<Object>> rules) {
    return UnderRules.of(
        expected,
        Set.of(Relaxation.KINDS, loose ? Relaxation.LEAF_CLASSES : Relaxation.EXTRA_MEMBERS),
        rules);
  }

  /** Copies a state, and accepts a later one that differs from it in just some places. */
  public static Matcher<Object> changedOnly(@Nullable Object state, Map<String, ?> changes) {
    return ChangedOnly.since(state, changes, null);
  }

  public static Matcher<Object> withMessage(@Nullable Object expected) {
    return new Having<>(new ByMessage(), expected);
  }

  public static Matcher<Object> existing() {
    return new Existing();
  }
}
