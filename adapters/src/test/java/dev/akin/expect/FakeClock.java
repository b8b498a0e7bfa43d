package dev.akin.expect;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Time that passes only in pauses. */
final class FakeClock implements Retry.Clock {
  final List<Long> pausesInMillis = new ArrayList<>();
  Runnable duringEachPause = () -> {};
  private long now = Long.MAX_VALUE - 1000; // nanoTime may wrap

  @Override
  public long nanos() {
    return now;
  }

  @Override
  public void pause(long nanos) {
    now += nanos;
    pausesInMillis.add(nanos / 1_000_000);
    duringEachPause.run();
  }

  @Override
  public Duration grace() {
    return Duration.ofSeconds(1);
  }

  Retry retry(int millis) {
    return new Retry(Duration.ofMillis(millis), this);
  }

  <T> Expectation<T> eventually(int millis, Call<T> sample) {
    return new Expectation<>(Subject.sampling(retry(millis), sample));
  }
}
