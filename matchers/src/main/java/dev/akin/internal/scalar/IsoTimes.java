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
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ISO-8601 text as the time that it spells. */
@SuppressWarnings("JavaUtilDate") // users' values
public final class IsoTimes {
  private static final int LONGEST = 100;
  private static final Pattern DURATION = Pattern.compile("-?P(-?\\d+D(T.+)?|T.+)");
  private static final Pattern DATE =
      Pattern.compile("([+-]?\\d{4,9}-\\d\\d(-\\d\\d)?)(?:[Tt ](\\d.*))?");
  private static final Pattern SHORT_OFFSET = Pattern.compile("([+-]\\d\\d)(\\d\\d)?$");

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
      if (text.length() < 3 || text.length() > LONGEST) {
        return null;
      } else if (text.startsWith("P") || text.startsWith("-P")) {
        return DURATION.matcher(text).matches() ? Duration.parse(text) : null;
      } else if (text.charAt(2) == ':') {
        return DateTimeFormatter.ISO_TIME.parseBest(
            inFull(text), OffsetTime::from, LocalTime::from);
      }
      java.util.regex.Matcher date =
          Character.isDigit(text.charAt(1)) && text.indexOf('-', 1) >= 4
              ? DATE.matcher(text)
              : null;
      if (date == null || !date.matches()) {
        return null;
      } else if (date.group(3) == null) {
        return date.group(2) == null ? YearMonth.parse(text) : LocalDate.parse(text);
      }
      String whole = date.group(1) + "T" + inFull(date.group(3));
      return text.endsWith("]")
          ? ZonedDateTime.parse(whole)
          : DateTimeFormatter.ISO_DATE_TIME.parseBest(
              whole, OffsetDateTime::from, LocalDateTime::from);
    } catch (DateTimeException e) {
      return null;
    }
  }

  /**
   * A time of day whose offset has its colon and minutes. A leap second is the one before, as to
   * Instant.parse.
   */
  private static String inFull(String time) {
    java.util.regex.Matcher offset = SHORT_OFFSET.matcher(time);
    String extended =
        !time.endsWith("Z") && !time.endsWith("]") && offset.find()
            ? time.substring(0, offset.end(1))
                + ":"
                + Objects.requireNonNullElse(offset.group(2), "00")
            : time;
    return extended.startsWith(":59:60", 2) ? extended.replaceFirst(":60", ":59") : extended;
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
