package dev.akin.catalogue;

import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertNeeds;
import static dev.akin.contract.Texts.assertRefused;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FloatingPointLiteralPrecision") // odd values are what is under test
class NumbersTest {
  @Test
  void closeTo() {
    contractOf(() -> numberCloseTo(7.2, 0.5))
        .describedAs("a number within 0.5 of 7.2")
        .accepts(
            7L, 7, 6.7, 7.7, 7.7f, new BigDecimal("7.70"), BigInteger.valueOf(7), new AtomicLong(7))
        .rejects(
            Math.nextUp(7.7),
            Math.nextDown(6.7),
            new BigDecimal("7.7000000000000000000001"),
            Double.NaN,
            null,
            Double.POSITIVE_INFINITY)
        .explains(8, "expected a number within 0.5 of 7.2 but was 8 (0.8 away)")
        .explains(
            "7.2", "expected a number within 0.5 of 7.2 but was \"7.2\" (a String, not a number)");
  }

  @Test
  void boundsAreTheDecimalsAsWritten() {
    contractOf(() -> numberCloseTo(1.0, 0.1)).accepts(1.1, 0.9);
    contractOf(() -> numberCloseTo(2.0f, 0.2f)).accepts(2.2f).rejects(Math.nextUp(2.2f));
    contractOf(() -> numberCloseTo(Long.MAX_VALUE, 1))
        .accepts(Long.MAX_VALUE - 1)
        .rejects(Long.MAX_VALUE - 2, Long.MIN_VALUE);
    contractOf(() -> numberCloseTo(new BigDecimal("2E23"), 0)).accepts(2e23);
    contractOf(() -> numberCloseTo(10, 2)).accepts(8, 12, 12.0).rejects(7, 13);
  }

  @Test
  void anInfinityIsCloseOnlyToItself() {
    contractOf(() -> numberCloseTo(Double.NEGATIVE_INFINITY, 0.5))
        .accepts(Double.NEGATIVE_INFINITY, Float.NEGATIVE_INFINITY)
        .rejects(Double.POSITIVE_INFINITY, -Double.MAX_VALUE);
    contractOf(() -> numberCloseTo(0, Double.POSITIVE_INFINITY))
        .accepts(1e300)
        .rejects(Double.NaN, Double.POSITIVE_INFINITY);
  }

  @Test
  void wrongArguments() {
    assertRefused("delta is negative", () -> numberCloseTo(1, -0.1));
    assertRefused("delta is negative", () -> numberCloseTo(1, new BigDecimal("-1E-999")));
    assertRefused("delta is NaN", () -> numberCloseTo(1, Double.NaN));
    assertRefused("target is NaN", () -> numberCloseTo(Float.NaN, 1));
    assertNeeds("target", () -> numberCloseTo(null, 1));
  }

  @Test
  void aCounterIsReadWhenItIsGivenAndWhenItIsJudged() {
    AtomicInteger counter = new AtomicInteger(1);
    Matcher<Number> one = numberCloseTo(counter, 0);
    counter.set(2);
    Result result = one.check(counter);
    counter.set(1);
    assertHas("AtomicInteger[2]", result.message());
  }
}
