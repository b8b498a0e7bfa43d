package dev.akin.internal.bridge;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Message;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.text.Lines;
import dev.akin.internal.text.Spelling;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values and users' text, as a message may show them. */
public final class Words {
  private Words() {}

  public static String print(@Nullable Object value, int width) {
    return ValuePrinter.of(value, width);
  }

  /** Values with commas between them, and a count of those that do not fit. */
  public static String list(Collection<?> values) {
    return ValuePrinter.of((Described) out -> out.values(values, ", "));
  }

  public static String visible(String text) {
    return Escapes.visible(text);
  }

  public static String quoted(String text) {
    return Escapes.quoted(text);
  }

  /** The text of a literal that {@link #quoted} could have made, or null if it is none. */
  public static @Nullable String unquoted(String literal) {
    return MemberPath.unquote(literal);
  }

  public static String cut(CharSequence text, int length) {
    return Escapes.cut(text, length);
  }

  public static int boundary(CharSequence text, int index) {
    return Escapes.boundary(text, index);
  }

  public static String position(CharSequence text, int index) {
    return Lines.position(text, index);
  }

  public static String suggestion(String typed, Collection<?> names) {
    return Spelling.suggestion(typed, names);
  }

  public static String count(long count, String noun) {
    return Notation.count(count, noun);
  }

  public static String duration(Duration duration) {
    return Notation.duration(duration);
  }

  /** A first line, and words under names, laid out as a failure is. */
  public static String facts(String headline, List<Map.Entry<String, String>> facts) {
    return Message.ofFacts(headline, facts);
  }
}
