package dev.akin.internal.scalar;

import dev.akin.core.CheckException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/**
 * A time value on one of the scales that can be compared within themselves.
 *
 * @param scale what sort of time it is
 * @param offset how far it is from the start of 1970; a local time is held as if it were in UTC
 */
public record Moment(Scale scale, Duration offset) {
  private Moment(Scale scale, Instant point) {
    this(scale, Duration.ofSeconds(point.getEpochSecond(), point.getNano()));
  }

  /** The sorts of time. Only a local date and an instant can meet, given a zone. */
  public enum Scale {
    INSTANT,
    LOCAL,
    TIME_OF_DAY,
    OFFSET_TIME,
    DAY_OF_YEAR,
    /** A Duration. */
    LENGTH
  }

  /** A java.time value as a moment, or null for any other value. A date stands for its start. */
  public static @Nullable Moment of(Object value) {
    if (value instanceof Instant
        || value instanceof OffsetDateTime
        || value instanceof java.time.chrono.ChronoZonedDateTime) {
      return new Moment(Scale.INSTANT, Instant.from((TemporalAccessor) value));
    } else if (value instanceof java.time.chrono.ChronoLocalDateTime<?> time) {
      return new Moment(Scale.LOCAL, time.toInstant(ZoneOffset.UTC));
    } else if (value instanceof java.time.chrono.ChronoLocalDate date) {
      return of(LocalDate.from(date).atStartOfDay());
    } else if (value instanceof Duration length) {
      return new Moment(Scale.LENGTH, length);
    } else if (value instanceof YearMonth month) {
      return of(month.atDay(1));
    } else if (value instanceof Year year) {
      return of(year.atDay(1));
    } else if (value instanceof LocalTime time) {
      return new Moment(Scale.TIME_OF_DAY, time.atDate(LocalDate.EPOCH).toInstant(ZoneOffset.UTC));
    } else if (value instanceof OffsetTime time) {
      return new Moment(Scale.OFFSET_TIME, time.atDate(LocalDate.EPOCH).toInstant());
    }
    return value instanceof MonthDay day
        ? new Moment(Scale.DAY_OF_YEAR, day.atYear(2000).atStartOfDay().toInstant(ZoneOffset.UTC))
        : null;
  }

  public boolean meets(Moment other) {
    return scale == other.scale || (isDated() && other.isDated());
  }

  /** Orders two moments that meet. */
  public int compareTo(Moment other, @Nullable ZoneId zone) {
    return scale == other.scale
        ? offset.compareTo(other.offset)
        : in(zone).compareTo(other.in(zone));
  }

  /** The time from this to another that it meets; in a zone, as it really passes. */
  public Duration until(Moment other, @Nullable ZoneId zone) {
    boolean placed = scale != other.scale || (zone != null && isDated());
    return placed ? Duration.between(in(zone), other.in(zone)) : other.offset.minus(offset);
  }

  public Instant point() {
    return Instant.EPOCH.plus(offset);
  }

  private boolean isDated() {
    return scale == Scale.INSTANT || scale == Scale.LOCAL;
  }

  private Instant in(@Nullable ZoneId zone) {
    if (scale == Scale.INSTANT) {
      return point();
    } else if (zone == null) {
      throw new CheckException(
          "a local date or time cannot be compared with an instant unless a zone is given; add .inZone(...)");
    }
    return LocalDateTime.ofInstant(point(), ZoneOffset.UTC).atZone(zone).toInstant();
  }
}
