package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.Matchers;
import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.TextMatcher;
import dev.akin.internal.bridge.CheckReturnValue;
import dev.akin.internal.chain.Narrowing;
import dev.akin.internal.failure.Failures;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks on what a call returns or throws. An aborted test or an OutOfMemoryError goes straight
 * through, unless a validator names that very type.
 */
public final class CallExpectation<R extends @Nullable Object> {
  private final Subject subject;

  CallExpectation(Subject subject) {
    this.subject = subject;
  }

  /** Inverts the next validator. */
  @CheckReturnValue
  public CallExpectation<R> not() {
    return new CallExpectation<>(subject.negate());
  }

  /** Names the call in messages. */
  @CheckReturnValue
  public CallExpectation<R> named(String name) {
    return new CallExpectation<>(subject.named(name));
  }

  /** Gives a reason, which each later failure of the chain shows as its first line. */
  @CheckReturnValue
  public CallExpectation<R> because(String reason) {
    return new CallExpectation<>(subject.with(subject.settings.because(reason)));
  }

  /** Checks that the call throws nothing, and goes on with its result. */
  public Expectation<R> toReturn() {
    return ended(Narrowing.toResult("a call that returns"));
  }

  /**
   * Checks that the call returns and changes just some places in a state, and goes on with its
   * result. The state is read and copied deeply before the call, and read again after it. What is
   * at each path must have changed, and must meet its value or matcher; all else must be as it was.
   * A part that cannot be copied and could change is a {@link CheckException}. It has no negation.
   */
  public Expectation<R> toChangeOnly(Call<?> state, Map<String, ?> changes) {
    if (subject.isNegated()) {
      throw Failures.fromCaller(
          new CheckException(
              "toChangeOnly has no negation; to say that nothing changes, give it Map.of()"));
    } else if (((LazyCall) requireNonNull(subject.value())).hasRun()) {
      throw Failures.fromCaller(
          new CheckException(
              "the call has run already, so the state before it is lost; make toChangeOnly the first validator"));
    }
    Matcher<Object> changed =
        Changes.since(
            requireNonNull(state, "state"),
            subject.settings.valuesRuled(requireNonNull(changes, "changes")));
    Expectation<R> result = toReturn();
    subject.about(Changes.read(state), "state").verify(changed);
    return result;
  }

  /** Checks that the call throws an error, and goes on with it. */
  public Expectation<Throwable> toThrow() {
    return toThrow(Throwable.class);
  }

  /**
   * Checks that the call throws an error of a type. Negated, it also holds for an error of another
   * type.
   */
  public <E extends Throwable> Expectation<E> toThrow(Class<E> type) {
    return failed(Matchers.errorWith(type), type);
  }

  /** Checks that the call throws an error whose message has a substring. */
  public Expectation<Throwable> toThrow(String message) {
    return toThrow(Throwable.class, message);
  }

  /** Checks that the call throws an error whose message has a match for a pattern. */
  public Expectation<Throwable> toThrow(Pattern message) {
    return toThrow(Throwable.class, message);
  }

  /** Checks that the call throws an error whose message meets a matcher. */
  public Expectation<Throwable> toThrow(TextMatcher message) {
    return toThrow(Throwable.class, message);
  }

  /**
   * Checks that the call throws an error of a type, whose message is given as a substring, a
   * Pattern or a matcher.
   */
  public <E extends Throwable> Expectation<E> toThrow(Class<E> type, Object message) {
    return failed(Matchers.errorWith(type, message), type);
  }

  /** Checks that the call throws an error that meets a matcher. */
  public Expectation<Throwable> toThrow(Matcher<? super Throwable> error) {
    return failed(requireNonNull(error, "error"), Throwable.class);
  }

  private <E> Expectation<E> failed(Matcher<?> error, Class<?> named) {
    return ended(Narrowing.toError("a call that throws ", error, named));
  }

  private <V> Expectation<V> ended(Narrowing ending) {
    return new Expectation<>(
        subject.map(call -> ((LazyCall) requireNonNull(call)).end()).narrow(ending));
  }

  /** Warns if it is given anything but an expectation: to check a value, use {@code toEqual}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return Chains.areSame(this, other);
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
