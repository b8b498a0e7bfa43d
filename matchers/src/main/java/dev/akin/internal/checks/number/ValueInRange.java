package dev.akin.internal.checks.number;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Range;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.scalar.IsoTimes;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches Comparables against bounds, by {@code compareTo} alone. */
public final class ValueInRange<T> extends ScalarCheck<T> {
  private static final Comparator<Object> NATURAL = ValueInRange::compare;

  private final Range<Object> range;

  public ValueInRange(Range<Object> range) {
    this.range = range.requireOrdered(NATURAL);
  }

  /** By value for bounds that are Numbers, and else by {@code compareTo}. */
  public static Matcher<?> orNumbers(Range<Object> range) {
    List<Object> bounds = Stream.of(range.low(), range.high()).filter(Objects::nonNull).toList();
    if (bounds.stream().allMatch(Number.class::isInstance)) {
      return new NumberInRange(range.map(Number.class::cast));
    }
    Arguments.require(
        bounds.stream().allMatch(Comparable.class::isInstance),
        "a bound must be a Number or a Comparable");
    try {
      return new ValueInRange<>(range);
    } catch (ClassCastException e) {
      throw new IllegalArgumentException(
          "the bounds cannot be compared with each other: " + ValuePrinter.of(bounds), e);
    }
  }

  @SuppressWarnings("unchecked") // a value that compareTo does not take is caught by the caller
  private static int compare(Object bound, Object value) {
    return ((Comparable<Object>) bound).compareTo(value);
  }

  private Class<?> type() {
    Object bound = requireNonNull(range.low() != null ? range.low() : range.high());
    return bound instanceof Enum<?> constant ? constant.getDeclaringClass() : bound.getClass();
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    try {
      return actual instanceof Comparable && range.holds(actual, NATURAL);
    } catch (ClassCastException e) {
      // Only compareTo knows which other types it takes: a Date takes a Timestamp.
      if (type().isInstance(actual)) {
        throw e;
      }
      return false;
    }
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    try {
      if (actual instanceof Comparable) {
        int unused =
            compare(requireNonNull(range.low() != null ? range.low() : range.high()), actual);
        return null;
      }
    } catch (ClassCastException e) {
      return Classes.noun(type());
    }
    return Classes.noun(type());
  }

  @Override
  protected @Nullable Object fromJson(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return value;
    }
    Object time = IsoTimes.parse(text);
    return requireNonNullElse(type() == Instant.class ? IsoTimes.withoutOffset(time) : time, text);
  }

  @Override
  protected boolean acceptsInJson(@Nullable Object actual) {
    return (actual instanceof Number && Number.class.isAssignableFrom(type()))
        ? orNumbers(range).matches(actual)
        : accepts(actual);
  }

  @Override
  protected String note(@Nullable Object actual) {
    if (DifferenceNote.isSameInstant(range.low(), actual)
        || DifferenceNote.isSameInstant(range.high(), actual)) {
      return "the same instant, but compareTo orders by zone too; timeAfter and timeBefore compare instants";
    }
    return type().isInstance(actual) ? "" : DifferenceNote.notA(Classes.noun(type()), actual);
  }

  @Override
  public void describe(ValuePrinter out) {
    range.describe(out.text("a value "), "greater than", "less than");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {range};
  }
}
