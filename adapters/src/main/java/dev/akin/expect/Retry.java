package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.failure.Failures;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Tries a chain of checks again and again, against one deadline that starts with the first try. */
final class Retry {
  private static final long FIRST_PAUSE = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(50);

  /** The passing of time, which tests replace. */
  interface Clock {
    long nanos();

    void pause(long nanos) throws InterruptedException;
  }

  static final Clock SYSTEM =
      new Clock() {
        @Override
        public long nanos() {
          return System.nanoTime();
        }

        @Override
        public void pause(long nanos) throws InterruptedException {
          TimeUnit.NANOSECONDS.sleep(nanos);
        }
      };

  private final Duration timeout;
  private final Clock clock;
  private long start;
  private int tries;

  Retry(Duration timeout, Clock clock) {
    this.timeout = requireTimeout(timeout);
    this.clock = clock;
  }

  static Duration requireTimeout(Duration timeout) {
    if (requireNonNull(timeout, "timeout").isNegative()) {
      throw new IllegalArgumentException("timeout is negative: " + timeout);
    }
    return timeout;
  }

  /** Returns what the first try to succeed does. There is always one try, however late it is. */
  <V> V until(Supplier<V> chain) {
    start = tries == 0 ? clock.nanos() : start;
    AssertionFailedError judged = null;
    for (long pause = FIRST_PAUSE; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      CheckException undecided = null;
      tries++;
      try {
        return chain.get();
      } catch (AssertionFailedError failure) {
        judged = failure;
      } catch (CheckException error) {
        undecided = error;
      }
      long left = TimeUnit.NANOSECONDS.convert(timeout) - (clock.nanos() - start);
      if (Thread.currentThread().isInterrupted()) {
        throw failure("interrupted", judged, undecided);
      } else if (left <= 0) {
        throw failure("gave up after " + Words.duration(timeout), judged, undecided);
      }
      try {
        clock.pause(Math.min(pause, left));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw failure("interrupted", judged, undecided);
      }
    }
  }

  private AssertionFailedError failure(
      String ending, @Nullable AssertionFailedError judged, @Nullable CheckException undecided) {
    String message =
        ending
            + " ("
            + tries
            + (tries == 1 ? " try)" : " tries)")
            + (undecided == null ? "" : "\nthe last try had no verdict: " + undecided.reason())
            + (judged == null ? "" : "\n" + judged.getMessage());
    Throwable cause =
        undecided != null
            ? Objects.requireNonNullElse(undecided.getCause(), undecided)
            : requireNonNull(judged).getCause();
    return Failures.fromCaller(
        (judged == null || !judged.isExpectedDefined())
            ? new AssertionFailedError(message, cause)
            : new AssertionFailedError(
                message, judged.getExpected().getValue(), judged.getActual().getValue(), cause));
  }
}
