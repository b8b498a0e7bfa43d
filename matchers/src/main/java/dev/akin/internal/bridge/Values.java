package dev.akin.internal.bridge;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.logic.InstanceOf;
import dev.akin.internal.checks.objects.Descendant;
import dev.akin.internal.guard.Calling;
import dev.akin.internal.guard.Iteration;
import dev.akin.internal.guard.TextFiles;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.value.Part;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reading the values that users hand to an adapter. */
public final class Values {
  private Values() {}

  /** A copy of varargs; a null in place of the array is refused under this name. */
  public static List<@Nullable Object> copy(@Nullable Object[] values, String name) {
    return Arguments.copy(values, name);
  }

  /** All that an iterator gives, within the limit on items. */
  public static List<@Nullable Object> drain(Iterator<?> iterator) {
    return Iteration.drain(iterator);
  }

  public static Number parseNumber(String text) {
    return Numbers.parse(text);
  }

  public static boolean isFinite(Number number) {
    return Numbers.isFinite(number);
  }

  /** A finite number as decimal text that is the same on every JDK. */
  public static String numberText(Number number) {
    return Classes.isJdk(number.getClass())
        ? Numbers.text(number)
        : Numbers.decimal(number).toString();
  }

  /** Calls a method of a type that is known only by name; none of those called returns null. */
  public static Object call(Object target, String type, String method, Object... arguments) {
    return requireNonNull(Calling.method(target, type, method, arguments));
  }

  /** The members that equality would compare, by name, in a map that the caller may change. */
  public static Map<String, @Nullable Object> fields(Object value) {
    return Part.membersOf(value);
  }

  /** A file's bytes, within the limit on documents. */
  public static byte[] read(Path file) {
    return TextFiles.read(file);
  }

  /** The text of bytes, in the encoding that they mark. */
  public static String decode(byte[] bytes) throws ParseException {
    return TextFiles.text(bytes);
  }

  public static String withoutMark(String text) {
    return TextFiles.withoutMark(text);
  }

  /** Whether a value is one of Akin's matchers, or has one somewhere in it. */
  public static boolean holdsAMatcher(@Nullable Object value) {
    return new Descendant(new InstanceOf(Matcher.class)).matches(value);
  }
}
