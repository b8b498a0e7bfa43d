package dev.akin.internal.checks.number;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Range;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.scalar.Numbers;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Matches numbers of any type by their value, against bounds of any type. */
public final class NumberInRange extends ScalarCheck<Number> {
  private static final Comparator<Number> BY_VALUE = Numbers::compare;

  private final Range<Number> range;

  public NumberInRange(Range<Number> range) {
    this.range = range.map(bound -> Arguments.number(bound, "a bound")).requireOrdered(BY_VALUE);
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    return actual instanceof Number ? null : "a number";
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return actual instanceof Number number
        && !Numbers.isNaN(number)
        && range.holds(number, BY_VALUE);
  }

  @Override
  public void describe(ValuePrinter out) {
    range.describe(out.text("a number "), "greater than", "less than");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {range};
  }
}
