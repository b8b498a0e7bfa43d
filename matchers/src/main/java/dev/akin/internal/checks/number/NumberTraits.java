package dev.akin.internal.checks.number;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.Trait;
import dev.akin.internal.scalar.Numbers;
import java.math.BigDecimal;

/**
 * The checks for numbers of one sort. NaN is of no sort but its own, and an infinity has only a
 * sign.
 */
public final class NumberTraits {
  public static final Matcher<Number> POSITIVE =
      Trait.ofNumbers("a positive number", n -> !Numbers.isNaN(n) && Numbers.signum(n) > 0);
  public static final Matcher<Number> NEGATIVE =
      Trait.ofNumbers("a negative number", n -> !Numbers.isNaN(n) && Numbers.signum(n) < 0);
  public static final Matcher<Number> EVEN =
      Trait.ofNumbers("an even number", n -> remainder(n) == 0);
  public static final Matcher<Number> ODD =
      Trait.ofNumbers("an odd number", n -> remainder(n) == 1);
  public static final Matcher<Number> WHOLE =
      Trait.ofNumbers("a whole number", n -> remainder(n) % 1 == 0);
  public static final Matcher<Number> FRACTIONAL =
      Trait.ofNumbers("a number with a fraction", n -> remainder(n) % 1 > 0);
  public static final Matcher<Number> FINITE =
      Trait.ofNumbers("a finite number", Numbers::isFinite);
  public static final Matcher<Number> NAN = Trait.ofNumbers("NaN", Numbers::isNaN);

  private NumberTraits() {}

  /**
   * The size of a number modulo 2: exactly 0 or 1 only if it is whole, and NaN unless it is finite.
   */
  private static double remainder(Number number) {
    if (Numbers.isLong(number)) {
      return (double) (number.longValue() & 1);
    } else if (number instanceof Double || number instanceof Float || !Numbers.isFinite(number)) {
      return Math.abs(number.doubleValue() % 2);
    }
    BigDecimal value = Numbers.decimal(number).stripTrailingZeros();
    return value.scale() > 0
        ? 0.5
        : (value.scale() == 0 && value.unscaledValue().testBit(0)) ? 1 : 0;
  }
}
