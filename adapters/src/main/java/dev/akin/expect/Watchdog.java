package dev.akin.expect;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.failure.Failures;
import dev.akin.internal.failure.Warnings;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.opentest4j.AssertionFailedError;

/** In strict mode, interrupts a sample that is still running well past its deadline. */
final class Watchdog {
  private final Thread caller = Thread.currentThread();
  private boolean over;
  private boolean barked;

  private Watchdog() {}

  /** Says that a sample had to be interrupted. */
  static final class Blocked extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Blocked(Duration grace) {
      super(
          "a sample was still running "
              + Words.duration(grace)
              + " past the deadline, and was interrupted");
    }

    AssertionFailedError failure() {
      return Failures.fromCaller(new AssertionFailedError(getMessage()));
    }
  }

  /** Runs one try on the caller's thread, with so many nanoseconds left until the deadline. */
  static <V> V guard(Supplier<V> attempt, long left, Retry.Clock clock) {
    if (!Warnings.isStrict()) {
      return attempt.get();
    }
    Watchdog watchdog = new Watchdog();
    // Completing it in time cancels the timer.
    CompletableFuture<Boolean> inTime =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(
                false,
                Math.min(left, Long.MAX_VALUE / 4) + clock.grace().toNanos(),
                TimeUnit.NANOSECONDS);
    CompletableFuture<?> unused = inTime.thenAccept(watchdog::barkUnless);
    try {
      V result = attempt.get();
      watchdog.end(clock);
      return result;
    } catch (AssertionFailedError | CheckException e) {
      watchdog.end(clock);
      throw e;
    } finally {
      inTime.complete(true);
    }
  }

  private synchronized void barkUnless(boolean inTime) {
    barked = !inTime && !over;
    if (barked) {
      caller.interrupt();
    }
  }

  private synchronized void end(Retry.Clock clock) {
    over = true;
    if (barked) {
      Thread.interrupted(); // the interrupt was ours
      throw new Blocked(clock.grace());
    }
  }
}
