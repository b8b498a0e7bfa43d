package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.Matchers;
import dev.akin.core.Matcher;
import dev.akin.core.TextMatcher;
import dev.akin.internal.bridge.CheckReturnValue;
import dev.akin.internal.chain.Narrowing;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks on how a future ends. They wait 5 seconds unless told otherwise; a time-out always fails.
 */
public final class FutureExpectation<R extends @Nullable Object> {
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(5);

  private final Subject subject;
  private final Duration timeout;

  FutureExpectation(Subject subject) {
    this(subject, USUAL_TIMEOUT);
  }

  private FutureExpectation(Subject subject, Duration timeout) {
    this.subject = subject;
    this.timeout = timeout;
  }

  /** Inverts the next validator. */
  @CheckReturnValue
  public FutureExpectation<R> not() {
    return new FutureExpectation<>(subject.negate(), timeout);
  }

  /** Names the future in messages. */
  @CheckReturnValue
  public FutureExpectation<R> named(String name) {
    return new FutureExpectation<>(subject.named(name), timeout);
  }

  /** Gives a reason, which each later failure of the chain shows as its first line. */
  @CheckReturnValue
  public FutureExpectation<R> because(String reason) {
    return new FutureExpectation<>(subject.with(subject.settings.because(reason)), timeout);
  }

  /** Sets how long to wait. */
  @CheckReturnValue
  public FutureExpectation<R> within(Duration newTimeout) {
    return new FutureExpectation<>(subject, Retry.requireTimeout(newTimeout));
  }

  /** Checks that the future ends well, and goes on with its result. */
  public Expectation<R> resolves() {
    return ended(Narrowing.toResult("a future that resolves"));
  }

  /**
   * Checks that the future fails, once its cause is unwrapped, with an error, and goes on with it.
   */
  public Expectation<Throwable> toBeRejected() {
    return toBeRejected(Throwable.class);
  }

  /**
   * Checks that the future fails, once its cause is unwrapped, with an error of a type. Negated, it
   * also holds for an error of another type.
   */
  public <E extends Throwable> Expectation<E> toBeRejected(Class<E> type) {
    return failed(Matchers.errorWith(type), type);
  }

  /**
   * Checks that the future fails, once its cause is unwrapped, with an error whose message has a
   * substring.
   */
  public Expectation<Throwable> toBeRejected(String message) {
    return toBeRejected(Throwable.class, message);
  }

  /**
   * Checks that the future fails, once its cause is unwrapped, with an error whose message has a
   * match for a pattern.
   */
  public Expectation<Throwable> toBeRejected(Pattern message) {
    return toBeRejected(Throwable.class, message);
  }

  /**
   * Checks that the future fails, once its cause is unwrapped, with an error whose message meets a
   * matcher.
   */
  public Expectation<Throwable> toBeRejected(TextMatcher message) {
    return toBeRejected(Throwable.class, message);
  }

  /**
   * Checks that the future fails, once its cause is unwrapped, with an error of a type, whose
   * message is given as a substring, a Pattern or a matcher.
   */
  public <E extends Throwable> Expectation<E> toBeRejected(Class<E> type, Object message) {
    return failed(Matchers.errorWith(type, message), type);
  }

  /**
   * Checks that the future fails, once its cause is unwrapped, with an error that meets a matcher.
   */
  public Expectation<Throwable> toBeRejected(Matcher<? super Throwable> error) {
    return failed(requireNonNull(error, "error"), Throwable.class);
  }

  private <E> Expectation<E> failed(Matcher<?> error, Class<?> named) {
    return ended(Narrowing.toError("a future rejected with ", error, named));
  }

  private <V> Expectation<V> ended(Narrowing ending) {
    return new Expectation<>(
        subject
            .map(future -> Futures.await((Future<?>) requireNonNull(future), timeout))
            .narrow(ending));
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
