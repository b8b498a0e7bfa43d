package dev.akin.internal.options;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.scalar.IsoTimes;
import dev.akin.internal.scalar.Moment;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.scalar.Times;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How far a number or a time may be from the sample's. Values are given as their stand-ins. */
public sealed interface Tolerance {
  static Tolerance of(Number delta) {
    if (Numbers.isNaN(requireNonNull(delta, "delta")) || Numbers.signum(delta) < 0) {
      throw new IllegalArgumentException(
          "a tolerance must be zero or more, but is " + ValuePrinter.of(delta));
    }
    // A counter's later changes must not reach into the template.
    return new OfNumbers(
        delta instanceof Double || !Numbers.isFinite(delta)
            ? (Number) delta.doubleValue()
            : Numbers.decimal(delta));
  }

  static Tolerance of(Duration delta) {
    if (requireNonNull(delta, "delta").isNegative()) {
      throw new IllegalArgumentException("a tolerance must be zero or more, but is " + delta);
    }
    return new OfTimes(delta);
  }

  /** Whether it may let some other value pass for this one of the sample's. */
  boolean covers(Object expected, Dialect dialect);

  /** Whether it can measure the way from a value that it covers to an actual one. */
  boolean measures(Object expected, Object actual, Options options);

  /** Whether two values that it measures are close enough. */
  boolean holds(Object expected, Object actual);

  /** Words for how far apart two values that it measures are; empty if they have no distance. */
  String distance(Object expected, Object actual);

  /** The tolerance as a message shows it. */
  String words();

  /** Where a value lies, roughly, on the scale of {@link #width}; NaN if it lies nowhere. */
  double position(@Nullable Object value, Dialect dialect);

  /** The tolerance as a double. */
  double width();

  /** For doubles, floats and BigDecimals. */
  record OfNumbers(Number delta) implements Tolerance {
    private static boolean hasAFraction(Object value) {
      return value instanceof Double || value instanceof Float || value instanceof BigDecimal;
    }

    @Override
    public boolean covers(Object expected, Dialect dialect) {
      return dialect.keepsClasses() ? hasAFraction(expected) : expected instanceof Number;
    }

    @Override
    public boolean measures(Object expected, Object actual, Options options) {
      return options.ignoresLeafClasses()
          ? actual instanceof Number && (hasAFraction(expected) || hasAFraction(actual))
          : expected.getClass() == actual.getClass();
    }

    @Override
    public boolean holds(Object expected, Object actual) {
      Number wanted = (Number) expected;
      return Numbers.isNaN(wanted)
          ? Numbers.isNaN((Number) actual)
          : Numbers.within((Number) actual, wanted, delta);
    }

    @Override
    public String distance(Object expected, Object actual) {
      return DifferenceNote.away((Number) expected, (Number) actual);
    }

    @Override
    public String words() {
      return Numbers.text(delta);
    }

    @Override
    public double position(@Nullable Object value, Dialect dialect) {
      return !(value instanceof Number number)
          ? Double.NaN
          : ((number instanceof Float && Numbers.isFinite(number))
                  ? Numbers.decimal(number)
                  : number)
              .doubleValue();
    }

    @Override
    public double width() {
      return position(delta, Dialect.JAVA);
    }
  }

  /** For times and Durations. */
  record OfTimes(Duration delta) implements Tolerance {
    private static @Nullable Moment momentOf(@Nullable Object value) {
      Object time = value instanceof String text ? IsoTimes.parse(text) : value;
      return time == null ? null : Moment.of(Times.modern(time));
    }

    private static Duration between(Object expected, Object actual) {
      return requireNonNull(momentOf(expected)).until(requireNonNull(momentOf(actual)), null);
    }

    @Override
    public boolean covers(Object expected, Dialect dialect) {
      return !(dialect.keepsClasses() && expected instanceof String) && momentOf(expected) != null;
    }

    @Override
    public boolean measures(Object expected, Object actual, Options options) {
      Moment found = covers(actual, options.dialect()) ? momentOf(actual) : null;
      return found != null
          && found.scale() == requireNonNull(momentOf(expected)).scale()
          && (options.ignoresLeafClasses() || expected.getClass() == actual.getClass());
    }

    @Override
    public boolean holds(Object expected, Object actual) {
      return between(expected, actual).abs().compareTo(delta) <= 0;
    }

    @Override
    public String distance(Object expected, Object actual) {
      return DifferenceNote.away(between(expected, actual), requireNonNull(momentOf(expected)));
    }

    @Override
    public String words() {
      return Notation.duration(delta);
    }

    /** In JSON a Date also equals its own text, which spells no time. */
    @Override
    public double position(@Nullable Object value, Dialect dialect) {
      Moment moment =
          (value != null
                  && covers(value, dialect)
                  && (dialect.keepsClasses() || Times.modern(value) == value))
              ? momentOf(value)
              : null;
      return moment == null ? Double.NaN : secondsOf(moment.offset());
    }

    @Override
    public double width() {
      return secondsOf(delta);
    }

    private static double secondsOf(Duration length) {
      return length.toSeconds() + length.toNanosPart() / 1e9;
    }
  }
}
