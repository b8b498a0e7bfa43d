package dev.akin.catalogue;

import static dev.akin.Matchers.like;
import static dev.akin.Matchers.timeCloseTo;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.akin.core.Template;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ToleranceTest {
  private static final Instant NOON = Instant.parse("2026-01-01T12:00:00Z");

  record Reading(double value, Float ratio, BigDecimal price, int count) {}

  private static Reading reading(double value, float ratio, String price, int count) {
    return new Reading(value, ratio, new BigDecimal(price), count);
  }

  @Test
  void numbersWithAFraction() {
    contractOf(() -> like(reading(1.5, 0.5f, "9.99", 2)).withTolerance(0.01))
        .accepts(reading(1.51, 0.49f, "10.000", 2))
        .rejects(
            reading(1.5, 0.5f, "9.99", 3),
            reading(Double.NaN, 0.5f, "9.99", 2),
            new Reading(1.5, null, BigDecimal.TEN, 2))
        .explains(
            reading(1.52, 0.5f, "9.99", 2),
            "value: expected 1.5, give or take 0.01 but was 1.52 (0.02 away)");
    contractOf(() -> like(List.of(Double.NaN, Double.POSITIVE_INFINITY, 0.0)).withTolerance(0))
        .accepts(List.of(Double.NaN, Double.POSITIVE_INFINITY, -0.0))
        .rejects(List.of(1.0, Double.POSITIVE_INFINITY, 0.0), List.of(Double.NaN, 1.0, 0.0));
    assertPasses(like(new float[] {1, 2}).withTolerance(0.5), new float[] {1.5f, 2});
    contractOf(() -> like(Optional.of(BigDecimal.ONE)).withTolerance(0))
        .accepts(Optional.of(new BigDecimal("1.00")))
        .rejects(Optional.of(1.0));
    contractOf(() -> like(Set.of(1.0, 1.1, 5.0)).withTolerance(0.1))
        .accepts(Set.of(1.0, 0.9, 5.1))
        .rejects(Set.of(0.9, 0.95, 5.0));
  }

  @Test
  void timesAndDurations() {
    OffsetDateTime inUtc = NOON.atOffset(ZoneOffset.UTC);
    contractOf(
            () ->
                like(List.of(NOON, inUtc, Duration.ofSeconds(1)))
                    .withTolerance(Duration.ofMillis(1)))
        .accepts(
            List.of(
                NOON.plusNanos(999),
                inUtc.withOffsetSameInstant(ZoneOffset.ofHours(2)),
                Duration.ofMillis(1001)))
        .rejects(
            List.of(inUtc, inUtc, Duration.ofSeconds(1)),
            List.of(NOON.toString(), inUtc, Duration.ofSeconds(1)))
        .explains(
            List.of(NOON.minusMillis(5), inUtc, Duration.ofMillis(1002)),
            "[0]: expected 2026-01-01T12:00:00Z, give or take 0.001s but was 2026-01-01T11:59:59.995Z (0.005s earlier)",
            "[2]: expected PT1S, give or take 0.001s but was PT1.002S (0.002s longer)");
    contractOf(() -> timeCloseTo(Duration.ofSeconds(1), Duration.ofMillis(5)))
        .accepts(Duration.ofMillis(995))
        .rejects(Duration.ofMillis(994))
        .doesNotApplyTo(NOON);
    contractOf(() -> timeCloseTo(NOON, Duration.ofDays(99_999))).doesNotApplyTo(Duration.ZERO);
  }

  @Test
  void aPathAndALaterRuleBeatItAndKeysAndClassesStillCount() {
    Template<List<Double>> close = like(List.of(1.0)).withTolerance(1);
    assertFalse(close.with("[0]", 1.0).matches(List.of(1.5)));
    assertFalse(close.usingEquals(Double.class).matches(List.of(1.5)));
    assertFalse(close.withTolerance(0.1).matches(List.of(1.5)));
    assertPasses(like(List.of(1.0)).usingEquals(Double.class).withTolerance(1), List.of(1.5));
    assertFalse(close.matches(List.of(1.5f)));
    assertPasses(close.ignoringClasses(), List.of(2));
    assertFalse(like(Map.of(1.0, "a")).withTolerance(1).matches(Map.of(1.5, "a")));
  }

  @Test
  void aToleranceBelowZeroIsRefused() {
    assertRefused("zero or more, but is -1", () -> like(1.0).withTolerance(-1));
    assertRefused("zero or more, but is NaN", () -> like(1.0).withTolerance(Double.NaN));
    assertRefused("zero or more", () -> like(NOON).withTolerance(Duration.ofNanos(-1)));
  }
}
