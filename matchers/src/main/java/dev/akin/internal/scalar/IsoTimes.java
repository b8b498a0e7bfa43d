package dev.akin.internal.scalar;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Reads ISO-8601 text as the time that it spells. */
@SuppressWarnings("JavaUtilDate") // users' values
public final class IsoTimes {
  private static final int LONGEST = 100;

  private IsoTimes() {}

  public static boolean isTime(Object value) {
    return value instanceof Date
        || value instanceof Calendar
        || value instanceof Instant
        || value instanceof ZonedDateTime
        || value instanceof OffsetDateTime
        || value instanceof LocalDateTime
        || value instanceof LocalDate
        || value instanceof LocalTime
        || value instanceof OffsetTime
        || value instanceof Duration;
  }

  /** The java.time value that text spells, or null if it spells none. */
  public static @Nullable Object parse(String text) {
    try {
      if (text.length() < 4 || text.length() > LONGEST) {
        return null;
      } else if (text.startsWith("PT")
          || text.startsWith("-PT")
          || (text.charAt(0) == 'P'
              && Character.isDigit(text.charAt(1))
              && text.indexOf('T') > 0)) {
        return Duration.parse(text);
      } else if (text.charAt(2) == ':') {
        return DateTimeFormatter.ISO_TIME.parseBest(text, OffsetTime::from, LocalTime::from);
      } else if (text.indexOf('-', 1) < 4 || !Character.isDigit(text.charAt(1))) {
        return null;
      } else if (text.indexOf('T') < 0 && text.indexOf('t') < 0) {
        return text.length() == 7 ? YearMonth.parse(text) : LocalDate.parse(text);
      }
      // The offset may lack its colon.
      String extended =
          text.indexOf(':', text.length() - 5) < 0
              ? text.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2")
              : text;
      return text.endsWith("]")
          ? ZonedDateTime.parse(text)
          : DateTimeFormatter.ISO_DATE_TIME.parseBest(
              extended, OffsetDateTime::from, LocalDateTime::from);
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Whether text spells a time. Only an Instant or a Date leaves the offset open. */
  public static boolean spells(String text, Object time) {
    Object wanted = Times.modern(time);
    Object found = parse(text);
    if (wanted instanceof Instant) {
      return wanted.equals(withoutOffset(found));
    } else if (wanted instanceof ZonedDateTime zoned && found instanceof OffsetDateTime) {
      return zoned.toOffsetDateTime().equals(found);
    }
    return wanted.equals(
        wanted instanceof OffsetDateTime && found instanceof ZonedDateTime zoned
            ? zoned.toOffsetDateTime()
            : found);
  }

  /** A time that has an offset as its Instant; any other value as it is. */
  public static @Nullable Object withoutOffset(@Nullable Object time) {
    return time instanceof OffsetDateTime offset
        ? offset.toInstant()
        : time instanceof ZonedDateTime zoned ? zoned.toInstant() : time;
  }
}
