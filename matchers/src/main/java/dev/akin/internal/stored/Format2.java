package dev.akin.internal.stored;

import dev.akin.core.CheckException;
import dev.akin.internal.scalar.Times;
import dev.akin.internal.standin.JudgedByEquals;
import dev.akin.internal.standin.UnorderedView;
import dev.akin.internal.value.ForeignContainers;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.LazyValues;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import dev.akin.internal.value.StoredParts;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneRules;
import java.util.Calendar;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The notation in which new entries are written. */
@SuppressWarnings("JavaUtilDate") // users' values
final class Format2 extends Format {
  private static final Member[] NO_MEMBERS = {};

  @Override
  public @Nullable Object standIn(@Nullable Object value) {
    Object standIn = StandIns.of(value);
    return standIn instanceof JudgedByEquals
        ? value
        : standIn; // there is nothing to ask equals about
  }

  @Override
  public boolean isLeaf(@Nullable Object standIn) {
    return Shape.of(standIn).kind().isLeaf();
  }

  @Override
  public boolean isJson(@Nullable Object value) {
    return StandIns.jsonField(value) != null;
  }

  @Override
  public Contents contentsOf(Object value, Predicate<String> isNamed) {
    Shape shape = Shape.of(value);
    String opens = shape.opensAdvice();
    if (opens != null) {
      throw new CheckException(opens);
    } else if (shape.kind() == Kind.OBJECT && LazyValues.isHolder(value)) {
      return new Contents(
          null, "lazy [", List.of(new Part(null, LazyValues.resultOf(value))).iterator(), false);
    }
    StoredParts stored = new StoredParts(value, isNamed);
    List<Part> members = stored.members();
    if (stored.isForeignContainer()) {
      boolean unordered = ForeignContainers.isUnordered(shape.type());
      List<?> items = ForeignContainers.itemsOf(value);
      return new Contents(
          shape.type(),
          unordered ? " {" : " [",
          both(members, unordered ? new UnorderedView<>(items) : items),
          unordered);
    } else if (shape.kind().isContainer()) {
      return Contents.of(
          value, shape.kind(), members.isEmpty() ? null : shape.type(), both(members, value));
    }
    return Contents.of(
        value,
        shape.kind(),
        members.size() > shape.sharedMembers() ? shape.type() : shape.family(),
        members.iterator());
  }

  private static Iterator<Part> both(List<Part> members, Object container) {
    Iterator<Part> first = members.iterator();
    Iterator<Part> items = Part.allOf(container, Shape.of(container).kind(), NO_MEMBERS);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return first.hasNext() || items.hasNext();
      }

      @Override
      public Part next() {
        return (first.hasNext() ? first : items).next();
      }
    };
  }

  /** As in format 1, but with what that overlooked. */
  @Override
  @Nullable String textOf(Object opaque) {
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
