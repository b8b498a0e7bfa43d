package dev.akin.internal.print;

import dev.akin.internal.text.Escapes;
import dev.akin.internal.text.Lines;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words for two texts that differ: the neighbourhood of the first difference, and its cause. */
public final class TextContrast {
  private static final int SHORT = 80;
  private static final int CONTEXT = 30;
  private static final int MOST_IN_A_DIFF = 20_000;

  private TextContrast() {}

  public static Facts of(String expected, String actual) {
    int at = firstDifference(expected, actual);
    String cause = cause(expected, actual, at);
    if (areShort(expected, actual)) {
      return new Facts(Escapes.quoted(expected), Escapes.quoted(actual), cause);
    }
    String note =
        "first differs at " + Lines.position(actual, at) + (cause.isEmpty() ? "" : "; " + cause);
    return new Facts(around(expected, at), around(actual, at), note);
  }

  /** A line diff, or a caret under a long line; null where the two texts are best shown whole. */
  public static @Nullable Diagnosis diagnose(String expected, String actual) {
    return areShort(expected, actual) ? null : diagnose(expected, actual, "expected");
  }

  /** The same for any two texts, with what the expected one is called. */
  public static Diagnosis diagnose(String expected, String actual, String side) {
    String wanted = Lines.withLineFeeds(expected);
    String found = Lines.withLineFeeds(actual);
    if (wanted.equals(found)) {
      return Diagnosis.of(": only the line endings differ")
          .with(side, endings(expected))
          .with("but was", endings(actual))
          .withNote("first at " + Lines.position(actual, firstDifference(expected, actual)));
    } else if (hasLines(wanted) || hasLines(found)) {
      boolean alike =
          endings(expected).equals(endings(actual)) || !hasLines(wanted) || !hasLines(found);
      return new LineDiff(wanted, found, 1)
          .diagnose(side)
          .withNote(
              alike
                  ? ""
                  : "the line endings differ too: "
                      + endings(actual)
                      + ", not "
                      + endings(expected));
    }
    int at = firstDifference(expected, actual);
    String before = before(actual, at);
    Facts facts = of(expected, actual);
    return Diagnosis.of(Diagnosis.PLAIN)
        .with(side, facts.expected())
        .with(
            "but was",
            facts.actual() + "\n" + " ".repeat(before.codePointCount(0, before.length())) + "^")
        .withNote(facts.note());
  }

  static int firstDifference(String expected, String actual) {
    int at = 0;
    int common = Math.min(expected.length(), actual.length());
    while (at < common && expected.charAt(at) == actual.charAt(at)) {
      at++;
    }
    return Math.min(Escapes.boundary(expected, at), Escapes.boundary(actual, at));
  }

  private static boolean areShort(String expected, String actual) {
    return Math.max(expected.length(), actual.length()) <= SHORT
        && !hasLines(expected)
        && !hasLines(actual);
  }

  private static boolean hasLines(String text) {
    return Hunks.next(text, 0) < text.length();
  }

  private static String endings(String text) {
    String rest = text.replace("\r\n", "");
    return Stream.of(
            rest.length() < text.length() ? "CRLF (\\r\\n)" : "",
            rest.contains("\n") ? "LF (\\n)" : "",
            rest.contains("\r") ? "CR (\\r)" : "")
        .filter(kind -> !kind.isEmpty())
        .collect(Collectors.joining(" and "));
  }

  /** Both texts line by line and in quotes, for a diff. */
  public static Facts whole(String expected, String actual) {
    return sides(expected, actual, TextContrast::lines);
  }

  /** Both texts with no quotes, for a diff. */
  public static Facts asTheyAre(String expected, String actual) {
    return sides(expected, actual, text -> text);
  }

  /** Of very long texts, a diff gets what is near their first difference. */
  private static Facts sides(String expected, String actual, UnaryOperator<String> form) {
    int at = firstDifference(expected, actual);
    return Math.max(expected.length(), actual.length()) > MOST_IN_A_DIFF
        ? new Facts(near(expected, at, form), near(actual, at, form), "")
        : new Facts(form.apply(expected), form.apply(actual), "");
  }

  private static String near(String text, int at, UnaryOperator<String> form) {
    int from = Escapes.boundary(text, Math.max(0, at - MOST_IN_A_DIFF / 20));
    int to = Escapes.boundary(text, Math.min(text.length(), at + MOST_IN_A_DIFF / 10));
    return (from > 0 ? "..." : "")
        + form.apply(text.substring(from, to))
        + (to < text.length() ? "..." : "");
  }

  private static String lines(String text) {
    return Arrays.stream(text.split("\n", -1))
        .map(line -> Escapes.escape(line, "\\\""))
        .collect(Collectors.joining("\n", "\"", "\""));
  }

  /** The text around an index, and its end too. */
  private static String around(String text, int at) {
    int to =
        text.length() - at <= 4 * CONTEXT
            ? text.length()
            : Escapes.boundary(text, at + 2 * CONTEXT);
    return before(text, at)
        + Escapes.quoted(text.substring(at, to)).substring(1)
        + (to == text.length()
            ? ""
            : "..."
                + Escapes.quoted(
                    text.substring(Escapes.boundary(text, text.length() - 2 * CONTEXT)))
                + " ("
                + text.length()
                + " characters)");
  }

  private static String before(String text, int at) {
    int from = at <= 2 * CONTEXT ? 0 : Escapes.boundary(text, at - CONTEXT);
    String quoted = Escapes.quoted(text.substring(from, at));
    return (from > 0 ? "..." : "") + quoted.substring(0, quoted.length() - 1);
  }

  private static String cause(String expected, String actual, int at) {
    String longer = expected.length() > actual.length() ? expected : actual;
    boolean goesOn =
        at > 0 && at == Math.min(expected.length(), actual.length()) && longer.length() > at + 2;
    return goesOn
        ? (at == actual.length() ? "lacks " : "has an extra ")
            + ValuePrinter.of(longer.substring(at), 60)
            + " at its end"
        : hiddenCause(expected, actual, at);
  }

  /** What separates two texts at an index, if it is hard to see; else empty text. */
  static String hiddenCause(String expected, String actual, int at) {
    int wanted = at < expected.length() ? expected.codePointAt(at) : -1;
    int found = at < actual.length() ? actual.codePointAt(at) : -1;
    if (found >= 0 && isHardToSee(found, wanted < 0 && actual.substring(at).isBlank())) {
      return (wanted < 0 && at + Character.charCount(found) == actual.length()
              ? "ends in "
              : "has ")
          + name(found);
    } else if (wanted >= 0 && isHardToSee(wanted, found < 0 && expected.substring(at).isBlank())) {
      return "lacks " + name(wanted);
    } else if (wanted < 0 || found < 0 || Math.max(wanted, found) < 0x80) {
      return "";
    }
    String rest = expected.substring(at + Character.charCount(wanted));
    if (rest.equals(actual.substring(at + Character.charCount(found)))) {
      return "has " + codeOf(found) + " in place of " + codeOf(wanted);
    }
    return Normalizer.normalize(expected, Normalizer.Form.NFC)
            .equals(Normalizer.normalize(actual, Normalizer.Form.NFC))
        ? "the same text in another Unicode normal form"
        : "";
  }

  private static boolean isHardToSee(int point, boolean trailing) {
    return Escapes.isInvisible(point)
        || Character.getType(point) == Character.NON_SPACING_MARK
        || (trailing && point == ' ');
  }

  private static String name(int point) {
    return switch (point) {
      case '\n' -> "a line feed";
      case '\r' -> "a carriage return";
      case '\t' -> "a tab";
      case ' ' -> "a space";
      case 0xa0 -> "a no-break space";
      case 0x200b -> "a zero-width space";
      case 0xfeff -> "a byte-order mark";
      default -> "the character " + codeOf(point);
    };
  }

  private static String codeOf(int point) {
    return String.format(Locale.ROOT, "U+%04X", point);
  }
}
