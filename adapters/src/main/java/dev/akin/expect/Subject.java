package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.Matchers;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Printer;
import dev.akin.core.Result;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Narrowing;
import dev.akin.internal.bridge.Place;
import dev.akin.internal.failure.Failures;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a chain of checks is about. Negation, naming, paths and retrying are all here, so that every
 * validator has them.
 */
final class Subject {
  /** The latest value; null before the first sample, and after a negated narrowing. */
  private final @Nullable Place sample;

  private final @Nullable Replay replay;
  private final @Nullable String name;
  private final boolean negated;

  /** The narrowing step whose negation left no value, if one did. */
  private final @Nullable Matcher<?> lostTo;

  /** How to take a fresh sample and put it through the chain so far. */
  private record Replay(Retry retry, Supplier<Place> chain) {
    Replay then(UnaryOperator<Place> step) {
      return new Replay(retry, () -> step.apply(chain.get()));
    }
  }

  private Subject(
      @Nullable Place sample,
      @Nullable Replay replay,
      @Nullable String name,
      boolean negated,
      @Nullable Matcher<?> lostTo) {
    this.sample = sample;
    this.replay = replay;
    this.name = name;
    this.negated = negated;
    this.lostTo = lostTo;
  }

  static Subject of(@Nullable Object value) {
    return new Subject(Place.of(value), null, null, false, null);
  }

  static Subject sampling(Retry retry, Call<?> source) {
    Supplier<Place> fresh =
        () -> {
          try {
            return Place.of(source.call());
          } catch (Throwable error) {
            throw Errors.because("the sample", error);
          }
        };
    return new Subject(null, new Replay(retry, fresh), null, false, null);
  }

  /** The same live value, judged again and again from here on. */
  Subject retrying(Retry retry) {
    Place live = requireNonNull(sample);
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

  private static Place atRoot(Place place) {
    return Place.of(place.value());
  }

  /** Runs a validator. */
  Subject verify(Matcher<?> matcher) {
    Matcher<?> check = checkFor(matcher);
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
    Matcher<?> check = checkFor(matcher);
    return then(
        place -> {
          judge(check, place.holding(view.apply(place.value())));
          return place;
        },
        false);
  }

  /** Runs a validator that goes on with a part of the value. */
  Subject narrow(Narrowing selector) {
    if (!negated) {
      return convert(selector);
    }
    Matcher<?> having = selector.asMatcher();
    verify(having);
    return new Subject(null, null, name, false, having);
  }

  /** Goes on with a part or another form of the value. It is no validator, so a negation waits. */
  Subject convert(Narrowing selector) {
    return then(
        place -> {
          Place.Narrowed narrowed;
          try {
            narrowed = place.narrow(selector);
          } catch (CheckException e) {
            throw Failures.fromCaller(e);
          }
          requirePassed(narrowed.result(), place);
          return requireNonNull(narrowed.part());
        },
        negated);
  }

  /** Goes on with what a function makes of the value. */
  Subject map(UnaryOperator<@Nullable Object> function) {
    return then(place -> place.holding(function.apply(place.value())), negated);
  }

  private Matcher<?> checkFor(Matcher<?> matcher) {
    return negated ? Matchers.not(matcher) : matcher;
  }

  private Subject then(UnaryOperator<Place> step, boolean stillNegated) {
    if (lostTo != null) {
      throw Failures.fromCaller(
          new CheckException(
              "there is no value to look at after not() and a narrowing step, which held because the value is not "
                  + Printer.print(lostTo)));
    } else if (replay == null) {
      return new Subject(step.apply(requireNonNull(sample)), null, name, stillNegated, null);
    }
    Replay longer = replay.then(step);
    return new Subject(replay.retry().until(longer.chain()), longer, name, stillNegated, null);
  }

  private Place judge(Matcher<?> check, Place place) {
    Result result;
    try {
      result = place.check(check);
    } catch (CheckException e) {
      throw Failures.fromCaller(e);
    }
    requirePassed(result, place);
    return place;
  }

  private void requirePassed(Result result, Place place) {
    if (!result.passed()) {
      throw Failures.at(place, name, result);
    }
  }
}
