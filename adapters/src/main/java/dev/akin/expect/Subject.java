package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.Matchers;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.checks.logic.Presence;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.failure.Failures;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.value.Located;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a chain of checks is about. Negation, naming, paths and retrying are all here, so that every
 * validator has them.
 */
final class Subject {
  /** The latest value; null before the first sample, and after a negated narrowing. */
  private final @Nullable Located sample;

  private final @Nullable Replay replay;
  private final @Nullable String name;
  private final boolean negated;

  /** The narrowing step whose negation left no value, if one did. */
  private final @Nullable Described lostTo;

  /** How to take a fresh sample and put it through the chain so far. */
  private record Replay(Retry retry, Supplier<Located> chain) {
    Replay then(UnaryOperator<Located> step) {
      return new Replay(retry, () -> step.apply(chain.get()));
    }
  }

  private Subject(
      @Nullable Located sample,
      @Nullable Replay replay,
      @Nullable String name,
      boolean negated,
      @Nullable Described lostTo) {
    this.sample = sample;
    this.replay = replay;
    this.name = name;
    this.negated = negated;
    this.lostTo = lostTo;
  }

  static Subject of(@Nullable Object value) {
    return new Subject(new Located(MemberPath.ROOT, value), null, null, false, null);
  }

  static Subject sampling(Retry retry, Call<?> source) {
    Supplier<Located> fresh =
        () -> {
          try {
            return new Located(MemberPath.ROOT, source.call());
          } catch (Throwable error) {
            throw Undecided.because("the sample", error);
          }
        };
    return new Subject(null, new Replay(retry, fresh), null, false, null);
  }

  /** The same live value, judged again and again from here on. */
  Subject retrying(Retry retry) {
    Located live = requireNonNull(sample);
    return new Subject(live, new Replay(retry, () -> live), name, negated, lostTo);
  }

  Subject negate() {
    return new Subject(sample, replay, name, !negated, lostTo);
  }

  boolean isNegated() {
    return negated;
  }

  /** The name stands for the value as it is now, so the path starts afresh. */
  Subject named(String newName) {
    return new Subject(
        sample == null ? null : atRoot(sample),
        replay == null ? null : replay.then(Subject::atRoot),
        requireNonNull(newName, "name"),
        negated,
        lostTo);
  }

  private static Located atRoot(Located place) {
    return new Located(MemberPath.ROOT, place.value());
  }

  /** Runs a validator. */
  Subject verify(Matcher<?> matcher) {
    Check<?> check = checkFor(matcher);
    // The common case links no lambda, which would double the cost of a JVM's first check.
    if (replay == null && sample != null) {
      judge(check, sample);
      return negated ? negate() : this;
    }
    return then(place -> judge(check, place), false);
  }

  /**
   * Runs a validator on a view of the value that is taken afresh each time, and keeps the value.
   */
  Subject verify(UnaryOperator<@Nullable Object> view, Matcher<?> matcher) {
    Check<?> check = checkFor(matcher);
    return then(
        place -> {
          judge(check, new Located(place.path(), view.apply(place.value())));
          return place;
        },
        false);
  }

  /** Runs a validator that goes on with a part of the value. */
  Subject narrow(Selector selector) {
    if (!negated) {
      return convert(selector);
    }
    Having<?> having = new Having<>(selector, Presence.ANYTHING);
    verify(having);
    return new Subject(null, null, name, false, having);
  }

  /** Goes on with a part or another form of the value. It is no validator, so a negation waits. */
  Subject convert(Selector selector) {
    return then(
        place -> {
          Selection selection = new Selection(selector);
          judge(selection, place);
          Located part = selection.part();
          return new Located(place.path().join(part.path()), part.value());
        },
        negated);
  }

  /** Goes on with what a function makes of the value. */
  Subject map(UnaryOperator<@Nullable Object> function) {
    return then(place -> new Located(place.path(), function.apply(place.value())), negated);
  }

  private Check<?> checkFor(Matcher<?> matcher) {
    return Check.of(negated ? Matchers.not(matcher) : matcher);
  }

  private Subject then(UnaryOperator<Located> step, boolean stillNegated) {
    if (lostTo != null) {
      throw Failures.fromCaller(
          new CheckException(
              "there is no value to look at after not() and a narrowing step, which held because the value is not "
                  + Line.of(lostTo)));
    } else if (replay == null) {
      return new Subject(step.apply(requireNonNull(sample)), null, name, stillNegated, null);
    }
    Replay longer = replay.then(step);
    return new Subject(replay.retry().until(longer.chain()), longer, name, stillNegated, null);
  }

  private Located judge(Check<?> check, Located place) {
    Outcome outcome;
    try {
      outcome = check.check(place.value());
    } catch (CheckException e) {
      throw Failures.fromCaller(Undecided.under(place.path(), e));
    }
    if (outcome.passed()) {
      return place;
    }
    throw Complaint.about(name, place, outcome);
  }
}
