package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Calls;
import dev.akin.internal.bridge.Values;
import dev.akin.mock.MockCall;
import dev.akin.mock.MockFn;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks on how a mock function was called. */
public final class MockExpectation {
  private final Subject subject;

  MockExpectation(Subject subject) {
    this.subject = subject;
  }

  /** Inverts the next validator. */
  @CheckReturnValue
  public MockExpectation not() {
    return new MockExpectation(subject.negate());
  }

  /** Names the mock in messages. */
  @CheckReturnValue
  public MockExpectation named(String name) {
    return new MockExpectation(subject.named(name));
  }

  /** Retries the validators that follow until they hold, for calls from other threads. */
  @CheckReturnValue
  public MockExpectation within(Duration timeout) {
    return within(new Retry(timeout, Retry.SYSTEM));
  }

  MockExpectation within(Retry retry) {
    return new MockExpectation(subject.retrying(retry));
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
    return check(Calls.calledWith(Values.copy(arguments, "arguments")));
  }

  /** Checks the whole history, in order: one list of arguments for each call. */
  public MockExpectation toHaveBeenCalledExactlyWith(List<?>... calls) {
    return check(Calls.calledExactlyWith(calls));
  }

  /** Checks that no {@code Once} answer is left. */
  public MockExpectation toBeExhausted() {
    return check(Calls.exhausted());
  }

  private MockExpectation check(Matcher<?> check) {
    return new MockExpectation(subject.verify(MockExpectation::history, check));
  }

  private static Object history(@Nullable Object mock) {
    MockFn<?> function = (MockFn<?>) requireNonNull(mock);
    return Calls.history(
        function.calls().stream().map(MockCall::arguments).toList(), function.isExhausted());
  }
}
