package dev.akin.internal.checks;

import dev.akin.internal.print.Line;
import dev.akin.internal.value.Numbers;
import dev.akin.internal.verdict.ScalarCheck;
import java.math.BigDecimal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Matches numbers of one sort. NaN is of no sort but its own, and an infinity has only a sign. */
public final class NumberTrait extends ScalarCheck<Number> {
  public static final NumberTrait POSITIVE =
      new NumberTrait("a positive number", n -> !Numbers.isNaN(n) && Numbers.signum(n) > 0);
  public static final NumberTrait NEGATIVE =
      new NumberTrait("a negative number", n -> !Numbers.isNaN(n) && Numbers.signum(n) < 0);
  public static final NumberTrait EVEN = new NumberTrait("an even number", n -> remainder(n) == 0);
  public static final NumberTrait ODD = new NumberTrait("an odd number", n -> remainder(n) == 1);
  public static final NumberTrait WHOLE =
      new NumberTrait("a whole number", n -> remainder(n) % 1 == 0);
  public static final NumberTrait FRACTIONAL =
      new NumberTrait("a number with a fraction", n -> remainder(n) % 1 > 0);
  public static final NumberTrait FINITE = new NumberTrait("a finite number", Numbers::isFinite);
  public static final NumberTrait NAN = new NumberTrait("NaN", Numbers::isNaN);

  private final String description;
  private final Predicate<Number> test;

  private NumberTrait(String description, Predicate<Number> test) {
    this.description = description;
    this.test = test;
  }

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

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return actual instanceof Number number && test.test(number);
  }

  @Override
  protected String note(@Nullable Object actual) {
    return actual instanceof Number ? "" : notA("a number", actual);
  }

  @Override
  public void describe(Line out) {
    out.text(description);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {description, test};
  }
}
