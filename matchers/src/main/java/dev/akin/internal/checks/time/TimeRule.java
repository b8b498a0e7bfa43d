package dev.akin.internal.checks.time;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Range;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.scalar.Moment;
import dev.akin.internal.scalar.Times;
import dev.akin.internal.text.Spelling;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a {@link TimeCheck} asks of a java.time value. */
public interface TimeRule {
  boolean accepts(Object time, @Nullable ZoneId zone);

  /** Whether a time is of a sort that the rule could accept. */
  boolean appliesTo(Object time);

  /** What helps to understand a rejection, or empty text. */
  String note(Object time, @Nullable ZoneId zone);

  void describe(ValuePrinter out);

  /** Whether it is about Durations, and not about times. */
  default boolean isAboutDurations() {
    return false;
  }

  /** Refuses a zone in which the rule could never hold. */
  default void validate(@Nullable ZoneId zone) {}

  static TimeRule before(Object time) {
    return new Within(Range.below(argument(time, "time"), false));
  }

  static TimeRule after(Object time) {
    return new Within(Range.above(argument(time, "time"), false));
  }

  static TimeRule between(Object from, Object to) {
    return new Within(Range.between(argument(from, "from"), argument(to, "to")));
  }

  static TimeRule closeTo(Object time, Duration delta) {
    Arguments.require(!requireNonNull(delta, "delta").isNegative(), "delta is negative: " + delta);
    return new Near(time instanceof Duration ? time : argument(time, "time"), delta);
  }

  static TimeRule field(ChronoField field, int value) {
    Arguments.require(
        field.range().isValidValue(value),
        "there is no " + (field == ChronoField.YEAR ? "year " : "day of the month ") + value);
    return new OnField(field, value);
  }

  static TimeRule month(Month month) {
    return field(ChronoField.MONTH_OF_YEAR, requireNonNull(month, "month").getValue());
  }

  static TimeRule month(String name) {
    String wanted = requireNonNull(name, "month").toUpperCase(Locale.ROOT);
    for (Month month : Month.values()) {
      if (month.name().equals(wanted) || month.name().substring(0, 3).equals(wanted)) {
        return month(month);
      }
    }
    throw new IllegalArgumentException(
        "there is no month "
            + ValuePrinter.of(name)
            + Spelling.suggestion(
                name, Arrays.stream(Month.values()).map(OnField::nameOf).toList()));
  }

  /** The modern form of a time that a factory was given, which must be one. */
  private static Object argument(Object time, String name) {
    Object modern = Times.modern(requireNonNull(time, name));
    Arguments.require(
        Moment.of(modern) != null && !(modern instanceof Duration),
        name
            + " must be a java.time value, a Date or a Calendar, but is "
            + Classes.noun(time.getClass()));
    return modern;
  }

  private static Moment moment(Object time) {
    return requireNonNull(Moment.of(time));
  }

  private static String otherSort(Object time, Object bound) {
    return Classes.noun(time.getClass())
        + " cannot be compared with "
        + Classes.noun(bound.getClass());
  }

  /** Before, after or between other times. */
  record Within(Range<Object> range) implements TimeRule {
    private static final Comparator<Object> INSTANTS = Comparator.comparing(Instant.class::cast);

    private Object bound() {
      return requireNonNull(range.low() != null ? range.low() : range.high());
    }

    @Override
    public boolean appliesTo(Object time) {
      return moment(time).meets(moment(bound()));
    }

    private static Comparator<Object> order(@Nullable ZoneId zone) {
      return (a, b) -> moment(a).compareTo(moment(b), zone);
    }

    @Override
    public void validate(@Nullable ZoneId zone) {
      Object low = range.low();
      Object high = range.high();
      if (low != null && high != null) {
        Arguments.require(moment(low).meets(moment(high)), otherSort(low, high));
        if (zone != null || moment(low).scale() == moment(high).scale()) {
          range.requireOrdered(order(zone));
        }
      }
    }

    @Override
    public boolean accepts(Object time, @Nullable ZoneId zone) {
      // Instants are by far the commonest, and need no conversion.
      if (time instanceof Instant
          && bound() instanceof Instant
          && (range.high() == null || range.high() instanceof Instant)) {
        return range.holds(time, INSTANTS);
      }
      return moment(time).meets(moment(bound())) && range.holds(time, order(zone));
    }

    @Override
    public String note(Object time, @Nullable ZoneId zone) {
      return moment(time).meets(moment(bound())) ? "" : otherSort(time, bound());
    }

    @Override
    public void describe(ValuePrinter out) {
      range.describe(out, "after", "before");
    }
  }

  /** At most so long from another time. */
  record Near(Object target, Duration delta) implements TimeRule {
    @Override
    public boolean isAboutDurations() {
      return target instanceof Duration;
    }

    @Override
    public boolean appliesTo(Object time) {
      return moment(time).meets(moment(target));
    }

    @Override
    public boolean accepts(Object time, @Nullable ZoneId zone) {
      // Between Instants, without making a Duration.
      if (time instanceof Instant a && target instanceof Instant b) {
        boolean later = a.isAfter(b);
        long seconds = Math.abs(a.getEpochSecond() - b.getEpochSecond()) - delta.getSeconds();
        long nanos =
            (later ? a.getNano() - b.getNano() : b.getNano() - a.getNano())
                - (long) delta.getNano();
        return seconds < 0 || (seconds < 2 && seconds * 1_000_000_000 + nanos <= 0);
      }
      return moment(time).meets(moment(target))
          && moment(target).until(moment(time), zone).abs().compareTo(delta) <= 0;
    }

    @Override
    public String note(Object time, @Nullable ZoneId zone) {
      if (!moment(time).meets(moment(target))) {
        return otherSort(time, target);
      }
      return DifferenceNote.away(moment(target).until(moment(time), zone), moment(target));
    }

    @Override
    public void describe(ValuePrinter out) {
      out.text("within " + Notation.duration(delta) + " of ").value(target);
    }
  }

  /** On a day of the month, or in a month or a year. */
  record OnField(ChronoField field, int value) implements TimeRule {
    private static TemporalAccessor calendar(Object time, @Nullable ZoneId zone) {
      Moment moment = moment(time);
      if (moment.scale() == Moment.Scale.INSTANT && (zone != null || time instanceof Instant)) {
        return moment.point().atZone(zone == null ? ZoneOffset.UTC : zone);
      }
      TemporalAccessor own = (TemporalAccessor) time;
      return own.isSupported(ChronoField.EPOCH_DAY) ? LocalDate.from(own) : own;
    }

    @Override
    public boolean accepts(Object time, @Nullable ZoneId zone) {
      TemporalAccessor calendar = calendar(time, zone);
      return calendar.isSupported(field) && calendar.get(field) == value;
    }

    @Override
    public String note(Object time, @Nullable ZoneId zone) {
      TemporalAccessor calendar = calendar(time, zone);
      if (!calendar.isSupported(field)) {
        return Classes.noun(time.getClass()) + " does not have that field";
      }
      return (zone != null && calendar instanceof ZonedDateTime there)
          ? there.toLocalDate() + " there"
          : "";
    }

    @Override
    public void describe(ValuePrinter out) {
      out.text(
          field == ChronoField.DAY_OF_MONTH
              ? "on day " + value + " of its month"
              : "in " + (field == ChronoField.YEAR ? value : nameOf(Month.of(value))));
    }

    @Override
    public boolean appliesTo(Object time) {
      return calendar(time, null).isSupported(field);
    }

    static String nameOf(Month month) {
      return month.name().charAt(0) + month.name().substring(1).toLowerCase(Locale.ROOT);
    }
  }
}
