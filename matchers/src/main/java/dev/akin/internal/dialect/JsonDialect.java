package dev.akin.internal.dialect;

import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.guard.Nesting;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.scalar.IsoTimes;
import dev.akin.internal.scalar.Times;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The actual value is parsed JSON: maps, lists, text, numbers and booleans. An expected Java value
 * stands for what it would be written as, one level at a time.
 */
public final class JsonDialect extends Dialect {
  public static final Dialect JSON = new JsonDialect();

  /** The JDK's holders that are written as their own text, and not by their parts. */
  private static final Pattern WRITTEN_AS_TEXT =
      Pattern.compile("java\\.io\\..*|org\\.w3c\\..*|.*(Statistics|EventObject|Pattern)");

  private JsonDialect() {}

  @Override
  public boolean keepsClasses() {
    return false;
  }

  @Override
  public boolean mayConvert(Shape shape, boolean mocksExist) {
    return true;
  }

  /** An Optional as its content, and an enum, an id or any other leaf but a time as its text. */
  @Override
  public @Nullable Object standIn(Object given, Shape givenShape) {
    Object value = given;
    for (int level = 0;
        value != null
            && level < Nesting.LIMIT
            && !(value instanceof String || value instanceof Boolean);
        level++) {
      value = StandIns.of(value);
      Shape shape = Shape.of(value);
      if (value == null || value instanceof JsonNull) {
        return null;
      } else if (shape.isMatcher()
          || value instanceof Boolean
          || (value instanceof Number && shape.kind() != Kind.WRAPPER)
          || IsoTimes.isTime(value)) {
        return value;
      } else if (isText(value)) {
        return requireNonNullElse(textOf(value), value);
      } else if (!shape.isTransparent()) {
        return value;
      }
      value = shape.members()[0].read(value);
    }
    return value;
  }

  /** A map's key as a member's name, where it has one. */
  @Override
  public @Nullable Object key(@Nullable Object key) {
    Object value = key instanceof String ? key : StandIns.of(key);
    return value == null || value instanceof String || Shape.of(value).isMatcher() || !isText(value)
        ? value
        : requireNonNullElse(textOf(value), value);
  }

  /** Whether a value is written as one string or number. */
  public static boolean isText(Object value) {
    Shape shape = Shape.of(value);
    return shape.kind().isLeaf()
        || (shape.kind() == Kind.WRAPPER
            && WRITTEN_AS_TEXT.matcher(shape.family().getName()).matches());
  }

  /** Null for a value that has no text of its own. */
  public static @Nullable String textOf(Object value) {
    return value instanceof Enum<?> constant ? constant.name() : Notation.ownText(value);
  }

  @Override
  public boolean spells(Object actual, Object expected) {
    return actual instanceof String text
        && IsoTimes.isTime(expected)
        && (IsoTimes.spells(text, expected) || text.equals(textOf(expected)));
  }

  @Override
  public Object leafToHash(Object leaf) {
    Object time =
        leaf instanceof String text
            ? IsoTimes.parse(text)
            : IsoTimes.isTime(leaf) ? Times.modern(leaf) : null;
    return requireNonNullElse(IsoTimes.withoutOffset(time), leaf);
  }

  @Override
  public @Nullable Supplier<Facts> difference(@Nullable Object expected, @Nullable Object actual) {
    String wanted = kindOf(expected);
    if (expected != null && IsoTimes.isTime(expected)) {
      return () ->
          new Facts(ValuePrinter.of(expected), ValuePrinter.of(actual), timeNote(expected, actual));
    }
    return wanted.isEmpty() || kindOf(actual).isEmpty() || wanted.equals(kindOf(actual))
        ? null
        : () ->
            new Facts(
                ValuePrinter.of(expected),
                ValuePrinter.of(actual),
                notA((wanted.matches("[ao].*") ? "an " : "a ") + wanted, actual));
  }

  @Override
  public String notA(String wanted, @Nullable Object actual) {
    return kindOf(actual).isEmpty()
        ? super.notA(wanted, actual)
        : "a JSON " + kindOf(actual) + ", not " + wanted;
  }

  /** Why a JSON value is not a time of the expected sort; empty if it is just another one. */
  private String timeNote(Object expected, @Nullable Object actual) {
    if (!(actual instanceof String text)) {
      return notA("a string", actual);
    }
    Object wanted = Times.modern(expected);
    Object found = IsoTimes.parse(text);
    if (found == null) {
      return "it spells no time in ISO-8601";
    } else if (!(IsoTimes.withoutOffset(wanted) instanceof Instant
        && IsoTimes.withoutOffset(found) instanceof Instant)) {
      return wanted.getClass() == found.getClass()
          ? ""
          : "it spells " + DifferenceNote.types(wanted.getClass(), found.getClass());
    }
    return Objects.equals(IsoTimes.withoutOffset(wanted), IsoTimes.withoutOffset(found))
        ? DifferenceNote.OTHER_ZONE
        : "";
  }

  private static String kindOf(@Nullable Object value) {
    if (value instanceof Number || value instanceof Boolean) {
      return value instanceof Number ? "number" : "boolean";
    }
    return value instanceof String
        ? "string"
        : value instanceof Map ? "object" : value instanceof Collection ? "array" : "";
  }
}
