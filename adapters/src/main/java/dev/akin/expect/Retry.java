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
final class Retry implements Sampling {
  static final long FIRST_PAUSE = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(50);

  /** The passing of time, which tests replace. */
  interface Clock {
    long nanos();

    void pause(long nanos) throws InterruptedException;

    /** How long a sample may run past the deadline in strict mode. */
    default Duration grace() {
      return Duration.ofSeconds(5);
    }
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
  @Override
  public <V> V run(Supplier<V> chain) {
    start = tries == 0 ? clock.nanos() : start;
    AssertionFailedError judged = null;
    for (long pause = FIRST_PAUSE; ; pause = longer(pause)) {
      CheckException undecided = null;
      tries++;
      try {
        return Watchdog.guard(chain, Math.max(0, left()), clock);
      } catch (Watchdog.Blocked blocked) {
        throw blocked.failure();
      } catch (AssertionFailedError failure) {
        judged = failure;
      } catch (CheckException error) {
        undecided = error;
      }
      long left = left();
      String count = " (" + tries + (tries == 1 ? " try)" : " tries)");
      if (left <= 0 && !Thread.currentThread().isInterrupted()) {
        throw failure("gave up after " + Words.duration(timeout) + count, judged, undecided);
      } else if (!pauses(clock, Math.min(pause, left))) {
        throw failure("interrupted" + count, judged, undecided);
      }
    }
  }

  private long left() {
    return TimeUnit.NANOSECONDS.convert(timeout) - (clock.nanos() - start);
  }

  static long longer(long pause) {
    return Math.min(2 * pause, LONGEST_PAUSE);
  }

  /** Waits, and returns false if the thread is interrupted, which it then stays. */
  static boolean pauses(Clock clock, long nanos) {
    try {
      if (!Thread.currentThread().isInterrupted()) {
        clock.pause(nanos);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !Thread.currentThread().isInterrupted();
  }

  /**
   * The end of sampling, with the last sample that was judged, and the last try if it had no
   * verdict.
   */
  static AssertionFailedError failure(
      String ending, @Nullable AssertionFailedError judged, @Nullable CheckException undecided) {
    String message =
        ending
            + (undecided == null ? "" : "\nthe last try had no verdict: " + undecided.reason())
            + (judged == null ? "" : "\n" + judged.getMessage());
    Throwable cause =
        undecided != null
            ? Objects.requireNonNullElse(undecided.getCause(), undecided)
            : judged == null ? null : judged.getCause();
    AssertionFailedError failure =
        (judged == null || !judged.isExpectedDefined())
            ? new AssertionFailedError(message, cause)
            : new AssertionFailedError(
                message, judged.getExpected().getValue(), judged.getActual().getValue(), cause);
    if (undecided != null && !undecided.reason().startsWith(Subject.SAMPLE)) {
      failure.addSuppressed(undecided); // so that no negation around this takes it for a verdict
    }
    return Failures.fromCaller(failure);
  }
}
