package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Words;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.opentest4j.AssertionFailedError;

/**
 * Tries a chain of checks again and again for a whole period, and fails at the first try that does.
 */
final class Watch implements Sampling {
  private final Duration period;
  private final Retry.Clock clock;

  Watch(Duration period, Retry.Clock clock) {
    if (requireNonNull(period, "period").isNegative()) {
      throw new IllegalArgumentException("period is negative: " + period);
    }
    this.period = period;
    this.clock = clock;
  }

  @Override
  public <V> V run(Supplier<V> chain) {
    long start = clock.nanos();
    long pause = Retry.FIRST_PAUSE;
    for (int tries = 1; ; tries++, pause = Retry.longer(pause)) {
      long elapsed = clock.nanos() - start;
      long left = TimeUnit.NANOSECONDS.convert(period) - elapsed;
      V last = attempt(chain, elapsed, tries, Math.max(0, left));
      if (left <= 0) {
        return last;
      } else if (!Retry.pauses(clock, Math.min(pause, left))) {
        throw Retry.failure("interrupted " + when(elapsed, tries), null, null);
      }
    }
  }

  @Override
  public <V> V runToConvert(Supplier<V> chain) {
    return attempt(chain, 0, 1, 0);
  }

  private <V> V attempt(Supplier<V> chain, long elapsed, int tries, long left) {
    try {
      return Watchdog.guard(chain, left, clock);
    } catch (AssertionFailedError failure) {
      throw Retry.failure("stopped holding " + when(elapsed, tries), failure, null);
    } catch (CheckException error) {
      throw Retry.failure("stopped holding " + when(elapsed, tries), null, error);
    } catch (Watchdog.Blocked blocked) {
      throw blocked.failure();
    }
  }

  private String when(long elapsed, int tries) {
    return "after "
        + Words.duration(Duration.ofNanos(elapsed).truncatedTo(ChronoUnit.MILLIS))
        + " of "
        + Words.duration(period)
        + " (try "
        + tries
        + ")";
  }
}
