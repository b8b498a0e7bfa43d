package dev.akin.internal.print;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.scalar.Times;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.value.Shape;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Calendar;
import java.util.Date;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How each kind of value is written. Every layout of a value takes its words from here. */
public final class Notation {
  private static final int MOST_BYTES_SHOWN = 32;

  private Notation() {}

  /** At most so many of the bytes that a buffer has left, which it keeps. */
  public static byte[] bytesOf(ByteBuffer buffer, int most) {
    byte[] bytes = new byte[Math.min(most, buffer.remaining())];
    buffer.get(buffer.position(), bytes);
    return bytes;
  }

  /** What opens a value that has parts. */
  public static String open(Object value) {
    Shape shape = Shape.of(value);
    String name = Classes.name(shape.family());
    return switch (shape.kind()) {
      case ARRAY, LIST, COLLECTION -> (shape.members().length > 0 ? name : "") + "[";
      case SET, MAP -> (shape.members().length > 0 ? name : NamedFields.typeOf(value)) + "{";
      default -> name + (shape.isTransparent() ? "[" : "{");
    };
  }

  public static String close(String open) {
    return open.endsWith("[") ? "]" : "}";
  }

  /** A value that has no parts, whole, and free of the default zone and of identity hashes. */
  public static String leaf(@Nullable Object value) {
    if (value == null) {
      return "null";
    } else if (value instanceof JsonNull) {
      return "null";
    } else if (value instanceof String text) {
      return Escapes.quoted(text);
    } else if (value instanceof Character character) {
      return "'" + Escapes.escape(character.toString(), "\\'") + "'";
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof ByteBuffer buffer) {
      return "ByteBuffer["
          + HexFormat.ofDelimiter(" ").formatHex(bytesOf(buffer, MOST_BYTES_SHOWN))
          + (buffer.remaining() > MOST_BYTES_SHOWN ? " ... (" + buffer.remaining() + " bytes)" : "")
          + "]";
    } else if (value instanceof Class<?> type) {
      return Classes.name(type) + ".class";
    }
    String text = ownText(value);
    return text == null ? "<" + Classes.name(value.getClass()) + ">" : Escapes.visible(text);
  }

  /** The text that an opaque value gives for itself, or null if it has none. */
  public static @Nullable String ownText(Object value) {
    if (value instanceof Number number) {
      return Numbers.text(number);
    } else if (value instanceof Date || value instanceof Calendar) {
      return Times.modern(value).toString();
    }
    return Classes.declarerOf(value.getClass(), "toString") == Object.class
        ? null
        : value.toString();
  }

  /** "1 item", "3 items". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** "1h 30m", "0.25s". */
  public static String duration(Duration duration) {
    return duration
        .toString()
        .substring(2)
        .replaceAll("([HM])(?=.)", "$1 ")
        .toLowerCase(Locale.ROOT);
  }
}
