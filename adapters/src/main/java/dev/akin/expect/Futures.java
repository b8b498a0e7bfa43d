package dev.akin.expect;

import dev.akin.internal.bridge.Calls;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.failure.Failures;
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

/** Waits for futures. */
final class Futures {
  private Futures() {}

  /** A future of our own, since a stage need not offer {@code get}. */
  static Future<?> of(CompletionStage<?> stage) {
    CompletableFuture<@Nullable Object> future = new CompletableFuture<>();
    CompletionStage<?> unused =
        stage.handle(
            (result, error) ->
                error == null ? future.complete(result) : future.completeExceptionally(error));
    return future;
  }

  /** How a future ends. Not to end in time is a failure, whatever was expected. */
  static Object await(Future<?> future, Duration timeout) {
    try {
      return Calls.futureEnd(
          future.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS), null);
    } catch (ExecutionException | CancellationException e) {
      Throwable error = e;
      for (int level = 0;
          (error instanceof ExecutionException || error instanceof CompletionException)
              && error.getCause() != null
              && level < Errors.MOST_LEVELS;
          level++) {
        error = error.getCause();
      }
      return Calls.futureEnd(null, error);
    } catch (TimeoutException e) {
      throw Failures.fromCaller(
          new AssertionFailedError("the future did not end within " + Words.duration(timeout)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Failures.fromCaller(
          new AssertionFailedError("interrupted while waiting for the future", e));
    }
  }
}
