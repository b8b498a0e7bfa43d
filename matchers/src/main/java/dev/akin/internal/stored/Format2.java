package dev.akin.internal.stored;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Iteration;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.scalar.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneRules;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The second notation, in which entries that it wrote are judged until they are rewritten. */
@SuppressWarnings("JavaUtilDate") // users' values
public final class Format2 implements Format {
  @Override
  public int version() {
    return 2;
  }

  @Override
  public boolean isLeaf(@Nullable Object value) {
    ReleasedClass known = ReleasedClass.of(value);
    return known.scalar
        || (isPlain(known)
            && (known.hidesItsState(known.state)
                || (known.type.isAnonymousClass()
                    && (known.state.isEmpty() || known.equalsOwner != Object.class))));
  }

  private static boolean isPlain(ReleasedClass known) {
    return !known.container && !known.error && known.holder == null;
  }

  @Override
  public Contents contentsOf(Object value, Predicate<String> isNamed, boolean itemsAreNamed) {
    ReleasedClass known = ReleasedClass.of(value);
    Format2Class traits = known.inFormat2();
    if (known.closed != null && known.extendsConcreteJdkClass) {
      throw new CheckException(Classes.opensAdvice(known.closed));
    } else if (isPlain(known)
        && (Classes.inherits(known.type, "kotlin.Lazy")
            || (value instanceof Supplier && traits.memoizer))) {
      return Contents.ofLazy(List.of(new Contents.Child(null, Format2Object.resultOf(value))));
    }
    boolean byItems =
        isPlain(known)
            && traits.libraryContainer
            && traits.counted.keySet().stream().noneMatch(isNamed);
    List<Contents.Child> own =
        new Format2Object(value, known, traits, isPlain(known)).fields(byItems, isNamed);
    return byItems
        ? Contents.ofItems(known.type, own, Iteration.itemsOf(value), !traits.unordered)
        : known.contents(value, known.holder, own, !own.isEmpty());
  }

  /** As in format 1, but with what that overlooked. */
  @Override
  public @Nullable String textOf(Object opaque) {
    String text = new Format1().textOf(opaque);
    if (text == null || opaque instanceof DateTimeFormatter || opaque instanceof ZoneRules) {
      return null;
    } else if (opaque instanceof Calendar calendar) {
      return text
          + ", "
          + calendar.getCalendarType()
          + ", weeks from day "
          + calendar.getFirstDayOfWeek()
          + " and of "
          + calendar.getMinimalDaysInFirstWeek()
          + " or more"
          + (calendar.isLenient() ? "" : ", strict");
    }
    return opaque instanceof Date date && hasMoreThanItShows(date)
        ? Instant.ofEpochMilli(date.getTime()).toString()
        : text;
  }

  /** An SQL date may hold a time of day too, and an SQL time a date. */
  private static boolean hasMoreThanItShows(Date date) {
    Object shown = Times.modern(date);
    LocalDateTime whole =
        LocalDateTime.ofInstant(Instant.ofEpochMilli(date.getTime()), ZoneId.systemDefault());
    return (shown instanceof LocalDate day && !whole.equals(day.atStartOfDay()))
        || (shown instanceof LocalTime time && !whole.equals(time.atDate(LocalDate.EPOCH)));
  }
}
