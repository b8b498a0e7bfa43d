package dev.akin.internal.checks;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.print.ValuePrinter;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One bound or two, for numbers and for other ordered values.
 *
 * @param low the lower bound, or null for none
 * @param high the upper bound, or null for none
 * @param inclusive whether the bounds themselves are within it
 */
public record Range<B>(@Nullable B low, @Nullable B high, boolean inclusive) {
  public static <B> Range<B> above(B bound, boolean inclusive) {
    return new Range<>(requireNonNull(bound, "bound"), null, inclusive);
  }

  public static <B> Range<B> below(B bound, boolean inclusive) {
    return new Range<>(null, requireNonNull(bound, "bound"), inclusive);
  }

  public static <B> Range<B> between(B low, B high) {
    return new Range<>(requireNonNull(low, "low"), requireNonNull(high, "high"), true);
  }

  public <C> Range<C> map(Function<B, C> convert) {
    return new Range<>(
        low == null ? null : convert.apply(low),
        high == null ? null : convert.apply(high),
        inclusive);
  }

  public Range<B> requireOrdered(Comparator<B> order) {
    if (low != null && high != null && order.compare(low, high) > 0) {
      throw new IllegalArgumentException(
          "the bounds are crossed: "
              + ValuePrinter.of(low)
              + " comes after "
              + ValuePrinter.of(high));
    }
    return this;
  }

  /** Whether a value is within it, by an order that is given a bound first. */
  public boolean holds(B value, Comparator<B> order) {
    int least = inclusive ? 0 : 1;
    return (low == null || -Integer.signum(order.compare(low, value)) >= least)
        && (high == null || order.compare(high, value) >= least);
  }

  public void describe(ValuePrinter out, String above, String below) {
    if (low != null && low == high) {
      out.text("that compares equal to ").value(low);
    } else if (low != null && high != null) {
      out.text("between ").value(low).text(" and ").value(high);
    } else {
      out.text(low != null ? above : below)
          .text(inclusive ? " or equal to " : " ")
          .value(low != null ? low : high);
    }
  }
}
