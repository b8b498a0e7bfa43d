package dev.akin.expect;

import dev.akin.internal.failure.Failures;
import dev.akin.internal.guard.Nesting;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Line;
import dev.akin.internal.print.Notation;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * How a call or a future ended.
 *
 * @param noun "call" or "future"
 * @param result what it gave, if it did not fail
 * @param error what it failed with, or null
 */
record CallEnd(String noun, @Nullable Object result, @Nullable Throwable error)
    implements Described {
  static final String CALL = "call";
  static final String FUTURE = "future";

  /** A future of our own, since a stage need not offer {@code get}. */
  static Future<?> futureOf(CompletionStage<?> stage) {
    CompletableFuture<@Nullable Object> future = new CompletableFuture<>();
    CompletionStage<?> unused =
        stage.handle(
            (result, error) ->
                error == null ? future.complete(result) : future.completeExceptionally(error));
    return future;
  }

  /** Waits for a future. Not to end in time is a failure, whatever was expected. */
  static CallEnd await(Future<?> future, Duration timeout) {
    try {
      return new CallEnd(
          FUTURE, future.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS), null);
    } catch (ExecutionException | CancellationException e) {
      Throwable error = e;
      for (int level = 0;
          (error instanceof ExecutionException || error instanceof CompletionException)
              && error.getCause() != null
              && level < Nesting.LIMIT;
          level++) {
        error = error.getCause();
      }
      return new CallEnd(FUTURE, null, error);
    } catch (TimeoutException e) {
      throw Failures.fromCaller(
          new AssertionFailedError("the future did not end within " + Notation.duration(timeout)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Failures.fromCaller(
          new AssertionFailedError("interrupted while waiting for the future", e));
    }
  }

  @Override
  public void describe(Line out) {
    boolean call = noun.equals(CALL);
    if (error == null) {
      out.text(call ? "a call that returned " : "a future that resolved to ").value(result);
    } else {
      out.text(call ? "a call that threw " : "a future rejected with ").value(error);
    }
  }
}
