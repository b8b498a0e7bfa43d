package dev.akin.internal.checks.narrowing;

import static dev.akin.internal.checks.narrowing.ByFunction.converting;
import static dev.akin.internal.checks.narrowing.ByFunction.itemsOf;
import static dev.akin.internal.checks.narrowing.ByFunction.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.akin.internal.checks.narrowing.ByFunction.Absent;
import dev.akin.internal.guard.TextFiles;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.scalar.Numbers;
import java.text.ParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/** The selectors behind {@code asString}, {@code asNumber} and the like. */
public final class Conversions {
  private Conversions() {}

  public static ByFunction toText() {
    return converting(
        "a value to take as text",
        value ->
            value.getClass().isArray()
                ? ValuePrinter.of(value, Integer.MAX_VALUE)
                : Objects.requireNonNullElse(Notation.ownText(value), value.toString()));
  }

  public static ByFunction toUtf8() {
    return converting(
        "a byte[] of UTF-8, or a char[]",
        value -> {
          try {
            require(value instanceof byte[] || value instanceof char[], "");
            return value instanceof byte[] bytes
                ? TextFiles.decode(bytes, UTF_8)
                : String.valueOf((char[]) value);
          } catch (ParseException e) {
            throw new Absent(requireNonNull(e.getMessage()));
          }
        });
  }

  public static ByFunction toNumber() {
    return converting(
        "a number, or text that spells one",
        value -> {
          try {
            require(value instanceof Number || value instanceof CharSequence, "");
            return value instanceof Number ? value : Numbers.parse(value.toString().strip());
          } catch (NumberFormatException e) {
            throw new Absent("");
          }
        });
  }

  public static ByFunction toBoolean() {
    return converting(
        "true or false, or text that spells one",
        value -> {
          String word =
              (value instanceof Boolean
                      || value instanceof AtomicBoolean
                      || value instanceof CharSequence)
                  ? value.toString().strip().toLowerCase(Locale.ROOT)
                  : "";
          require(word.equals("true") || word.equals("false"), "");
          return word.equals("true");
        });
  }

  public static ByFunction toList(Class<?> itemType) {
    Class<?> type = Classes.boxed(requireNonNull(itemType, "type"));
    return converting(
        type == Object.class ? "a container" : "a container of " + Classes.name(type),
        value -> {
          List<?> items = itemsOf(value);
          for (int i = 0; i < items.size(); i++) {
            Object item = items.get(i);
            if (item != null && !type.isInstance(item)) {
              throw new Absent("[" + i + "] is " + Classes.noun(item.getClass()));
            }
          }
          return items;
        });
  }
}
