package dev.akin.equality;

import static dev.akin.Matchers.like;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.contract.Samples.list;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.core.Template;
import dev.akin.internal.guard.Shortcuts;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Rows that differ only where the options are loose pair as they do with no index. */
class LooseKeysTest {
  record Row(double x, Float y, BigDecimal z, Instant at, List<Object> tags) {}

  private static Row row(Random form, Random noise, double scale, double delta) {
    java.util.function.DoubleSupplier next =
        () ->
            (form.nextInt(41) - 20) * scale
                + (noise == null
                    ? 0
                    : (noise.nextInt(3) - 1) * (noise.nextInt(400) == 0 ? 2 * delta : delta));
    List<Object> tags = list(form.nextInt(3), i -> form.nextInt(9));
    if (noise != null) {
      tags.add(noise.nextInt(tags.size() + 1), noise.nextInt(9));
    }
    return new Row(
        form.nextInt(20) == 0 ? Double.NaN : next.getAsDouble(),
        form.nextInt(20) == 0 ? null : (float) next.getAsDouble(),
        BigDecimal.valueOf(next.getAsDouble()),
        Instant.ofEpochSecond(
            1_700_000_000L + form.nextInt(9),
            noise == null ? 0 : 1_000_000 * (noise.nextInt(3) - 1)),
        tags);
  }

  @Test
  void onTheEdgeOfTheTolerance() {
    int passes = 0;
    for (int seed = 0; seed < 120; seed++) {
      double scale = List.of(0.5, 4.0, 1e6, 0.1).get(seed % 4);
      double delta = List.of(0.0, 0.5, 1.0).get(seed % 3);
      Random first = new Random(seed);
      Random second = new Random(seed);
      Random noise = new Random(seed * 7919L);
      List<Object> sample = list(40, i -> row(first, null, scale, delta));
      List<Object> actual = list(40, i -> row(second, noise, scale, delta));
      Collections.shuffle(actual, noise);
      Template<List<Object>> loose =
          like(sample)
              .ignoringOrder("")
              .ignoringExtraItems("[*].tags")
              .withTolerance(Duration.ofMillis(1))
              .withTolerance(delta);
      Template<List<Object>> template =
          seed % 5 == 0 ? loose.withEach(BigDecimal.class, z -> numberCloseTo(z, delta)) : loose;
      boolean verdict = template.matches(actual);
      Shortcuts.without(
          () -> assertEquals(template.matches(actual), verdict, template::description));
      passes += verdict ? 1 : 0;
    }
    assertEquals(65, passes, 45, "both verdicts are common");
  }
}
