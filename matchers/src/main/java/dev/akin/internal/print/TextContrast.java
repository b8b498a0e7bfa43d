package dev.akin.internal.print;

import dev.akin.internal.text.Escapes;
import dev.akin.internal.text.Lines;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words for two texts that differ: the neighbourhood of the first difference, and its cause. */
public final class TextContrast {
  private static final int SHORT = 80;
  private static final int CONTEXT = 30;
  private static final int MOST_IN_A_DIFF = 20_000;

  private TextContrast() {}

  public static Facts of(String expected, String actual) {
    int at = 0;
    int common = Math.min(expected.length(), actual.length());
    while (at < common && expected.charAt(at) == actual.charAt(at)) {
      at++;
    }
    at = Math.min(Escapes.boundary(expected, at), Escapes.boundary(actual, at));
    String cause = cause(expected, actual, at);
    if (Math.max(expected.length(), actual.length()) <= SHORT
        && (expected + actual).indexOf('\n') < 0) {
      return new Facts(Escapes.quoted(expected), Escapes.quoted(actual), cause);
    }
    String note =
        "first differs at " + Lines.position(actual, at) + (cause.isEmpty() ? "" : "; " + cause);
    return new Facts(around(expected, at), around(actual, at), note);
  }

  /** Both texts line by line, for a diff; very long ones as in a message. */
  public static Facts whole(String expected, String actual) {
    return Math.max(expected.length(), actual.length()) > MOST_IN_A_DIFF
        ? of(expected, actual)
        : new Facts(lines(expected), lines(actual), "");
  }

  private static String lines(String text) {
    return Arrays.stream(text.split("\n", -1))
        .map(line -> Escapes.escape(line, "\\\""))
        .collect(Collectors.joining("\n", "\"", "\""));
  }

  private static String around(String text, int at) {
    int from = Escapes.boundary(text, Math.max(0, at - CONTEXT));
    int to = Escapes.boundary(text, Math.min(text.length(), at + CONTEXT));
    return (from > 0 ? "..." : "")
        + Escapes.quoted(text.substring(from, to))
        + (to < text.length() ? "..." : "");
  }

  private static String cause(String expected, String actual, int at) {
    int wanted = at < expected.length() ? expected.codePointAt(at) : -1;
    int found = at < actual.length() ? actual.codePointAt(at) : -1;
    if (found >= 0 && isHardToSee(found, wanted < 0)) {
      return (wanted < 0 && at + Character.charCount(found) == actual.length()
              ? "ends in "
              : "has ")
          + name(found);
    } else if (wanted >= 0 && isHardToSee(wanted, found < 0)) {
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
