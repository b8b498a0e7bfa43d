package dev.akin.catalogue;

import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.finiteNumber;
import static dev.akin.Matchers.fractionalNumber;
import static dev.akin.Matchers.negativeNumber;
import static dev.akin.Matchers.notANumber;
import static dev.akin.Matchers.numberBetween;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.numberGreaterThan;
import static dev.akin.Matchers.numberGreaterThanOrEqualTo;
import static dev.akin.Matchers.numberLessThan;
import static dev.akin.Matchers.numberLessThanOrEqualTo;
import static dev.akin.Matchers.oddNumber;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.Matchers.valueBetween;
import static dev.akin.Matchers.valueGreaterThan;
import static dev.akin.Matchers.valueGreaterThanOrEqualTo;
import static dev.akin.Matchers.valueLessThan;
import static dev.akin.Matchers.valueLessThanOrEqualTo;
import static dev.akin.Matchers.wholeNumber;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertNeeds;
import static dev.akin.contract.Texts.assertRefused;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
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

  @Test
  void bounds() {
    contractOf(() -> numberGreaterThan(1))
        .describedAs("a number greater than 1")
        .accepts(1.01f, Double.POSITIVE_INFINITY)
        .rejects(1.0, Double.NaN)
        .explains("2", "expected a number greater than 1 but was \"2\" (a String, not a number)")
        .explains(0, "expected a number greater than 1 but was 0");
    contractOf(() -> numberGreaterThanOrEqualTo(3.5))
        .describedAs("a number greater than or equal to 3.5")
        .accepts(new BigDecimal("3.50"))
        .rejects(3);
    contractOf(() -> numberLessThan(0))
        .describedAs("a number less than 0")
        .accepts(new BigDecimal("-1E-999"))
        .rejects(-0.0, Float.NaN);
    contractOf(() -> numberLessThanOrEqualTo(0.1))
        .describedAs("a number less than or equal to 0.1")
        .accepts(0.1f)
        .rejects(Math.nextUp(0.1));
    contractOf(() -> numberBetween(1L << 53, Double.POSITIVE_INFINITY))
        .accepts(BigInteger.TEN.pow(400), Float.POSITIVE_INFINITY)
        .rejects((1L << 53) - 1);
    contractOf(() -> numberBetween(1, 2))
        .describedAs("a number between 1 and 2")
        .accepts(1, 2.0)
        .rejects(0.99, 2.01);
    assertRefused("crossed", () -> numberBetween(2, 1.5));
    assertRefused("NaN", () -> numberLessThan(Double.NaN));
    assertNeeds("high", () -> numberBetween(1, null));
  }

  @Test
  void sorts() {
    contractOf(() -> positiveNumber())
        .describedAs("a positive number")
        .accepts(1, Double.POSITIVE_INFINITY)
        .rejects(0, Double.NaN)
        .explains("1", "expected a positive number but was \"1\" (a String, not a number)");
    contractOf(() -> negativeNumber())
        .describedAs("a negative number")
        .accepts(-1, BigInteger.valueOf(-1))
        .rejects(-0.0, Double.NaN)
        .explains(0, "expected a negative number but was 0");
    contractOf(() -> evenNumber())
        .describedAs("an even number")
        .accepts(0, -2.0, 1e300, new BigDecimal("1E+999999999"))
        .rejects(1, 2.5, Double.POSITIVE_INFINITY);
    contractOf(() -> oddNumber())
        .describedAs("an odd number")
        .accepts(-3, new BigDecimal("3.00"), Long.MAX_VALUE)
        .rejects(2, 1.5, Double.NaN);
    contractOf(() -> wholeNumber())
        .describedAs("a whole number")
        .accepts(3f, new BigDecimal("0.00"))
        .rejects(0.5, Double.NEGATIVE_INFINITY);
    contractOf(() -> fractionalNumber())
        .describedAs("a number with a fraction")
        .accepts(-0.5, Double.MIN_VALUE)
        .rejects(1.0, Double.NaN, Double.POSITIVE_INFINITY);
    contractOf(() -> finiteNumber())
        .describedAs("a finite number")
        .accepts(BigInteger.TEN.pow(400))
        .rejects(Float.NaN, Double.POSITIVE_INFINITY);
    contractOf(() -> notANumber())
        .describedAs("NaN")
        .accepts(Double.NaN, Float.NaN)
        .rejects(1, "NaN");
  }

  @Test
  void otherOrderedValues() {
    contractOf(() -> valueGreaterThan("b"))
        .describedAs("a value greater than \"b\"")
        .accepts("c")
        .rejects("b", null)
        .explains(1, "expected a value greater than \"b\" but was 1 (an Integer, not a String)");
    contractOf(() -> valueGreaterThanOrEqualTo(new BigDecimal("3.5")))
        .accepts(new BigDecimal("3.50"))
        .rejects(4);
    contractOf(() -> valueLessThan(DayOfWeek.FRIDAY))
        .accepts(DayOfWeek.MONDAY)
        .rejects(Month.JANUARY)
        .explains(DayOfWeek.FRIDAY, "expected a value less than FRIDAY but was FRIDAY");
    contractOf(() -> valueLessThanOrEqualTo(LocalDate.EPOCH))
        .accepts(LocalDate.EPOCH)
        .rejects(LocalDate.MAX);
    contractOf(() -> valueBetween('a', 'c'))
        .describedAs("a value between 'a' and 'c'")
        .accepts('a', 'c')
        .rejects('d', "b");
    assertRefused("crossed", () -> valueBetween("b", "a"));
  }
}
