package dev.akin.internal.options;

import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.guard.Nesting;
import dev.akin.internal.print.Notation;
import dev.akin.internal.scalar.IsoTimes;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an expected Java value stands for in JSON, one level at a time. */
public final class JsonForm {
  private JsonForm() {}

  /** An Optional as its content, and an enum, an id or any other leaf but a time as its text. */
  public static @Nullable Object of(@Nullable Object given) {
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
  public static @Nullable Object ofKey(@Nullable Object key) {
    Object value = key instanceof String ? key : StandIns.of(key);
    return value == null || value instanceof String || Shape.of(value).isMatcher() || !isText(value)
        ? value
        : requireNonNullElse(textOf(value), value);
  }

  /**
   * A JDK holder whose own text is all that it says, such as a StringWriter, is written as that.
   */
  public static boolean isText(Object value) {
    Kind kind = Shape.of(value).kind();
    return kind.isLeaf()
        || value instanceof Pattern
        || (kind == Kind.WRAPPER
            && Shape.of(value)
                .family()
                .getName()
                .matches("java\\.io\\..*|org\\.w3c\\..*|.*(Statistics|EventObject)"));
  }

  /** Null for a value that has no text of its own. */
  public static @Nullable String textOf(Object value) {
    return value instanceof Enum<?> constant ? constant.name() : Notation.ownText(value);
  }
}
