package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.core.Template;
import dev.akin.internal.bridge.Calls;
import dev.akin.internal.bridge.CheckReturnValue;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.failure.Warnings;
import dev.akin.internal.overloads.Parameters;
import dev.akin.mock.MockCall;
import dev.akin.mock.MockFn;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Checks on how a mock function was called. */
public final class MockExpectation {
  private final Subject subject;

  /** Whether the next validator is the first after {@code within}. */
  private final boolean startsToWait;

  MockExpectation(Subject subject) {
    this(subject, false);
  }

  private MockExpectation(Subject subject, boolean startsToWait) {
    this.subject = subject;
    this.startsToWait = startsToWait;
  }

  /** Inverts the next validator. */
  @CheckReturnValue
  public MockExpectation not() {
    return new MockExpectation(subject.negate(), startsToWait);
  }

  /** Names the mock in messages. */
  @CheckReturnValue
  public MockExpectation named(String name) {
    return new MockExpectation(subject.named(name), startsToWait);
  }

  /** Gives a reason, which each later failure of the chain shows as its first line. */
  @CheckReturnValue
  public MockExpectation because(String reason) {
    return new MockExpectation(subject.with(subject.settings.because(reason)), startsToWait);
  }

  /**
   * Has the validators after it compare each plain expected value as {@code
   * rules.apply(like(value))}. Matchers and null stay as they are.
   */
  @CheckReturnValue
  public MockExpectation using(UnaryOperator<Template<Object>> rules) {
    return new MockExpectation(subject.with(subject.settings.using(rules)), startsToWait);
  }

  /** Retries the validators that follow until they hold, for calls from other threads. */
  @CheckReturnValue
  public MockExpectation within(Duration timeout) {
    return within(new Retry(timeout, Retry.SYSTEM));
  }

  MockExpectation within(Retry retry) {
    return new MockExpectation(subject.resampled(retry), true);
  }

  /**
   * Has each validator that follows watch for a whole period, and fail as soon as it stops holding.
   */
  @CheckReturnValue
  public MockExpectation throughout(Duration period) {
    return throughout(new Watch(period, Retry.SYSTEM));
  }

  MockExpectation throughout(Watch watch) {
    return new MockExpectation(subject.resampled(watch));
  }

  /** Checks that there was a call. */
  public MockExpectation toHaveBeenCalled() {
    return check(Calls.called());
  }

  /** Checks the count of calls against a number or a matcher. */
  public MockExpectation toHaveBeenCalledTimes(Object count) {
    return check(Calls.calledTimes(count));
  }

  /** Checks that some call had these arguments, each a value or a matcher. */
  public MockExpectation toHaveBeenCalledWith(@Nullable Object... arguments) {
    return check(Calls.calledWith(Values.copy(subject.settings.allRuled(arguments), "arguments")));
  }

  /** Checks the whole history, in order: one list of arguments for each call. */
  public MockExpectation toHaveBeenCalledExactlyWith(List<?>... calls) {
    return check(
        Calls.calledExactlyWith(
            Arrays.stream(requireNonNull(calls, "calls"))
                .map(
                    call ->
                        call == null
                            ? null
                            : Arrays.asList(subject.settings.allRuled(call.toArray())))
                .toArray(List<?>[]::new)));
  }

  /** Checks that no {@code Once} answer is left. */
  public MockExpectation toBeExhausted() {
    return check(Calls.exhausted());
  }

  private MockExpectation check(Matcher<?> check) {
    Subject next = subject.verify(MockExpectation::history, check);
    if (startsToWait
        && subject
            .checkFor(check)
            .matches(historyOf((MockFn<?>) requireNonNull(next.value()), List.of(), false))) {
      Warnings.raise(
          List.of(
              "this check holds before any call is made, so within does not wait for one; to watch for the whole period, write throughout"));
    }
    return new MockExpectation(next);
  }

  private static Object history(@Nullable Object mock) {
    MockFn<?> function = (MockFn<?>) requireNonNull(mock);
    return historyOf(function, function.calls(), function.isExhausted());
  }

  private static Object historyOf(MockFn<?> function, List<MockCall> calls, boolean exhausted) {
    Parameters parameters = (Parameters) Proxy.getInvocationHandler(function.fn());
    return Calls.history(
        calls.stream().map(MockCall::arguments).toList(),
        exhausted,
        parameters.types(),
        parameters.isVarArgs());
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
