package dev.akin.internal.scalar;

import dev.akin.internal.reflect.Classes;
import java.util.Calendar;
import java.util.Date;

/** Reads Date and Calendar as their java.time counterparts. */
@SuppressWarnings("JavaUtilDate") // users' values
public final class Times {
  private Times() {}

  /** The java.time form of a Date or a Calendar; any other value as it is. */
  public static Object modern(Object value) {
    if (value instanceof Calendar calendar) {
      // Asking a Calendar for its time may complete its fields, so a copy is asked.
      return ((Calendar) calendar.clone()).toInstant().atZone(calendar.getTimeZone().toZoneId());
    }
    if (!(value instanceof Date date)) {
      return value;
    }
    if (Classes.inherits(date.getClass(), "java.sql.Date")) {
      return convert(date, "toLocalDate");
    }
    return Classes.inherits(date.getClass(), "java.sql.Time")
        ? convert(date, "toLocalTime")
        : date.toInstant();
  }

  /** By reflection, since java.sql may be absent from the module graph. */
  private static Object convert(Date date, String method) {
    try {
      return date.getClass().getMethod(method).invoke(date);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(method + "() failed", e);
    }
  }
}
