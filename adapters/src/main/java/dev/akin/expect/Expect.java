package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.bridge.Calls;
import dev.akin.internal.bridge.CheckReturnValue;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.setup.SameVersion;
import dev.akin.mock.MockFn;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The start of every fluent check. Each {@code expect} needs a validator after it to check
 * anything.
 */
public final class Expect {
  static {
    SameVersion.require();
  }

  private Expect() {}

  /** Starts a check on a value: {@code expect(order).toEqual(sample)}. */
  @CheckReturnValue
  public static <T extends @Nullable Object> Expectation<T> expect(T value) {
    return expectValue(value);
  }

  /** Starts a check on a List. */
  @CheckReturnValue
  public static <E extends @Nullable Object> ItemsExpectation<List<E>, E> expect(
      @Nullable List<E> list) {
    return new ItemsExpectation<>(Subject.of(list));
  }

  /** Starts a check on a Set. */
  @CheckReturnValue
  public static <E extends @Nullable Object> ItemsExpectation<Set<E>, E> expect(
      @Nullable Set<E> set) {
    return new ItemsExpectation<>(Subject.of(set));
  }

  /** Starts a check on any other Collection. */
  @CheckReturnValue
  public static <E extends @Nullable Object> ItemsExpectation<Collection<E>, E> expect(
      @Nullable Collection<E> collection) {
    return new ItemsExpectation<>(Subject.of(collection));
  }

  /** Starts a check on an array of objects. */
  @CheckReturnValue
  public static <E extends @Nullable Object> ItemsExpectation<E[], E> expect(E @Nullable [] array) {
    return new ItemsExpectation<>(Subject.of(array));
  }

  /** Drains a Stream into a List, and starts a check on that. */
  @CheckReturnValue
  public static <E extends @Nullable Object> ItemsExpectation<List<E>, E> expect(
      @Nullable Stream<E> stream) {
    return new ItemsExpectation<>(
        Subject.of(stream == null ? null : Values.drain(stream.iterator())));
  }

  /** Starts a check on what a call returns or throws. The first validator runs it, once. */
  @CheckReturnValue
  @SuppressWarnings("FunctionalInterfaceClash") // Java picks this one for a lambda that has a value
  public static <R extends @Nullable Object> CallExpectation<R> expect(Call<R> call) {
    return new CallExpectation<>(Subject.of(new LazyCall(requireNonNull(call, "call")::call)));
  }

  /** Starts a check on whether an action throws. The first validator runs it, once. */
  @CheckReturnValue
  public static CallExpectation<@Nullable Void> expect(Action action) {
    requireNonNull(action, "action");
    return new CallExpectation<>(
        Subject.of(
            new LazyCall(
                () -> {
                  action.run();
                  return Calls.VOID;
                })));
  }

  /** Starts a check on how a CompletableFuture ends. */
  @CheckReturnValue
  public static <R extends @Nullable Object> FutureExpectation<R> expect(
      CompletableFuture<R> future) {
    return expect((CompletionStage<R>) requireNonNull(future, "future"));
  }

  /** Starts a check on how a CompletionStage ends. */
  @CheckReturnValue
  public static <R extends @Nullable Object> FutureExpectation<R> expect(CompletionStage<R> stage) {
    return new FutureExpectation<>(Subject.of(Futures.of(requireNonNull(stage, "stage"))));
  }

  /** Starts a check on how a Future ends. */
  @CheckReturnValue
  public static <R extends @Nullable Object> FutureExpectation<R> expect(Future<R> future) {
    return new FutureExpectation<>(Subject.of(requireNonNull(future, "future")));
  }

  /** Starts a check on how a mock function was called. */
  @CheckReturnValue
  public static MockExpectation expect(MockFn<?> mock) {
    return new MockExpectation(Subject.of(requireNonNull(mock, "mock")));
  }

  /** Starts a check on a value as it is, bypassing the overloads of {@code expect}. */
  @CheckReturnValue
  public static <T extends @Nullable Object> Expectation<T> expectValue(T value) {
    return new Expectation<>(Subject.of(value));
  }

  /**
   * Checks that a condition is true. Its failure shows the source of the condition and the values
   * that it uses, as far as Akin can be sure of them. A condition that throws gives no verdict.
   */
  public static void expectTrue(Call<Boolean> condition) {
    Conditions.requireTrue(requireNonNull(condition, "condition"));
  }

  /**
   * Starts a check whose validators take fresh samples, on this thread, until one sample meets the
   * whole chain so far or the time is up. A sample that throws is tried again.
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Expectation<T> expectEventually(
      Duration timeout, Call<T> sample) {
    return new Expectation<>(
        Subject.sampling(new Retry(timeout, Retry.SYSTEM), requireNonNull(sample, "sample")));
  }

  /**
   * Starts a check whose validators each take fresh samples, on this thread, for the whole period.
   * The first sample that fails or throws fails the check.
   */
  @CheckReturnValue
  public static <T extends @Nullable Object> Expectation<T> expectThroughout(
      Duration period, Call<T> sample) {
    return new Expectation<>(
        Subject.sampling(new Watch(period, Retry.SYSTEM), requireNonNull(sample, "sample")));
  }

  /**
   * Runs every block, and reports all that failed in one {@link
   * org.opentest4j.MultipleFailuresError}.
   */
  public static void expectAll(Action... blocks) {
    AllBlocks.runAll(blocks);
  }
}
