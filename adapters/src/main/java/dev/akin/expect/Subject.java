package dev.akin.expect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.Matchers;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Printer;
import dev.akin.core.Result;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.chain.ChainValue;
import dev.akin.internal.chain.Narrowing;
import dev.akin.internal.failure.Failures;
import dev.akin.internal.failure.Warnings;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a chain of checks is about. Negation, naming, paths, sampling and warnings are all here, so
 * that every validator has them.
 */
final class Subject {
  /** What a message calls the code that gives the samples. */
  static final String SAMPLE = "the sample";

  /** The latest value; null before the first sample, and after a negated narrowing. */
  private final @Nullable ChainValue sample;

  private final @Nullable Replay replay;
  final Settings settings;
  private final boolean negated;

  /** The narrowing step whose negation left no value, if one did. */
  private final @Nullable Matcher<?> lostTo;

  /** How to take a fresh sample and put it through the chain so far. */
  private record Replay(Sampling sampling, Supplier<ChainValue> chain) {
    Replay then(UnaryOperator<ChainValue> step) {
      return new Replay(sampling, () -> step.apply(chain.get()));
    }
  }

  /**
   * One link of a chain. It throws if it fails, and else tells its warnings and gives the next
   * place.
   */
  private interface Step {
    ChainValue apply(ChainValue place, Consumer<List<String>> warnings);
  }

  private Subject(
      @Nullable ChainValue sample,
      @Nullable Replay replay,
      Settings settings,
      boolean negated,
      @Nullable Matcher<?> lostTo) {
    this.sample = sample;
    this.replay = replay;
    this.settings = settings;
    this.negated = negated;
    this.lostTo = lostTo;
  }

  static Subject of(@Nullable Object value) {
    return new Subject(ChainValue.of(value), null, Settings.NONE, false, null);
  }

  static Subject sampling(Sampling sampling, Call<?> source) {
    Supplier<ChainValue> fresh =
        () -> {
          try {
            return ChainValue.of(source.call());
          } catch (Throwable error) {
            throw Errors.because(SAMPLE, error);
          }
        };
    return new Subject(null, new Replay(sampling, fresh), Settings.NONE, false, null);
  }

  /** The same live value, judged again and again from here on. */
  Subject resampled(Sampling sampling) {
    ChainValue live = requireNonNull(sample);
    return new Subject(live, new Replay(sampling, () -> live), settings, negated, lostTo);
  }

  Subject negate() {
    return new Subject(sample, replay, settings, !negated, lostTo);
  }

  /** The latest value, or a first sample if none has been taken. */
  @Nullable Object value() {
    return requireNonNull((sample == null ? map(value -> value) : this).sample).value();
  }

  boolean isRetried() {
    return replay != null && replay.sampling instanceof Retry;
  }

  boolean isNegated() {
    return negated;
  }

  /** The name stands for the value as it is now, so the path starts afresh. */
  Subject named(String newName) {
    return new Subject(
        sample == null ? null : sample.asRoot(),
        replay == null ? null : replay.then(ChainValue::asRoot),
        settings.named(newName),
        negated,
        lostTo);
  }

  Subject with(Settings changed) {
    return new Subject(sample, replay, changed, negated, lostTo);
  }

  /** The same settings for another value, under a name of its own unless the chain has one. */
  Subject about(@Nullable Object other, String noun) {
    return of(other).with(settings.name() == null ? settings.named(noun) : settings);
  }

  /** Runs a validator. It is small, so that the JIT can drop the objects of a chain that passes. */
  Subject verify(Matcher<?> matcher) {
    return (replay == null && !negated && sample != null && sample.surelyMeets(matcher))
        ? this
        : verifyInFull(matcher);
  }

  private Subject verifyInFull(Matcher<?> matcher) {
    Matcher<?> check = checkFor(matcher);
    // The common case links no lambda, which would double the cost of a JVM's first check.
    if (replay == null && sample != null && settings.reason() == null) {
      ChainValue place = sample.toCheck();
      List<String> warnings = judge(check, place);
      if (!warnings.isEmpty()) {
        Warnings.raise(warnings);
      }
      return negated || place != sample ? new Subject(place, null, settings, false, null) : this;
    }
    return then(
        (place, warnings) -> {
          warnings.accept(judge(check, place));
          return place;
        },
        true);
  }

  /**
   * Runs a validator on a view of the value that is taken afresh each time, and keeps the value.
   */
  Subject verify(UnaryOperator<@Nullable Object> view, Matcher<?> matcher) {
    Matcher<?> check = checkFor(matcher);
    return then(
        (place, warnings) -> {
          warnings.accept(judge(check, place.holding(view.apply(place.value()))));
          return place;
        },
        true);
  }

  /** Runs a validator that goes on with a part of the value. */
  Subject narrow(Narrowing narrowing) {
    if (!negated) {
      return then(stepFor(narrowing), true);
    }
    Matcher<?> having = narrowing.asMatcher();
    verify(having);
    return new Subject(null, null, settings, false, having);
  }

  /** Goes on with another form of the value. It is no validator, so a negation waits. */
  Subject convert(Narrowing narrowing) {
    return then(stepFor(narrowing), false);
  }

  /** Goes on with what a function makes of the value. */
  Subject map(UnaryOperator<@Nullable Object> function) {
    return then((place, warnings) -> place.holding(function.apply(place.value())), false);
  }

  /** The matcher that a validator runs, given a pending {@code not()}. */
  Matcher<?> checkFor(Matcher<?> matcher) {
    return negated ? Matchers.not(matcher) : matcher;
  }

  private Step stepFor(Narrowing narrowing) {
    return (place, warnings) -> {
      ChainValue.Narrowed narrowed;
      try {
        narrowed = place.narrow(narrowing);
      } catch (CheckException e) {
        throw Failures.fromCaller(e);
      }
      warnings.accept(warningsOf(narrowed.result(), place));
      return requireNonNull(narrowed.part());
    };
  }

  private Subject then(Step step, boolean isValidator) {
    if (lostTo != null) {
      throw Failures.fromCaller(
          new CheckException(
              "there is no value to look at after not() and a narrowing step, which held because the value is not "
                  + Printer.print(lostTo)));
    }
    // Of many samples, one that the check applies to is enough.
    AtomicReference<@Nullable List<String>> warnings = new AtomicReference<>();
    UnaryOperator<ChainValue> link =
        place ->
            step.apply(
                place.toCheck(),
                raised ->
                    warnings.updateAndGet(
                        before -> before == null || !before.isEmpty() ? raised : before));
    Replay longer = replay == null ? null : replay.then(link);
    ChainValue next;
    try {
      next =
          longer == null
              ? link.apply(requireNonNull(sample))
              : isValidator
                  ? longer.sampling.run(longer.chain)
                  : longer.sampling.runToConvert(longer.chain);
    } catch (AssertionError failure) {
      throw Failures.because(settings.reason(), failure);
    }
    Warnings.raise(requireNonNullElse(warnings.get(), List.of()));
    return new Subject(next, longer, settings, negated && !isValidator, null);
  }

  private List<String> judge(Matcher<?> check, ChainValue place) {
    try {
      return warningsOf(place.check(check), place);
    } catch (CheckException e) {
      throw Failures.fromCaller(e);
    }
  }

  private List<String> warningsOf(Result result, ChainValue place) {
    if (!result.passed()) {
      Failures.fail(place, settings.name(), result);
    }
    return result.warnings();
  }
}
