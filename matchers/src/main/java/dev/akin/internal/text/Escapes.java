package dev.akin.internal.text;

import java.util.HexFormat;

/** Makes any text safe to show: nothing invisible stays, and nothing can act on a terminal. */
public final class Escapes {
  // Listed, not asked of Character, whose answers change with the JDK's version of Unicode.
  private static final int[] INVISIBLE_RANGES = {
    0x7f, 0xa0, 0xad, 0xad, 0x34f, 0x34f, 0x61c, 0x61c, 0x115f, 0x1160, 0x1680, 0x1680, 0x17b4,
    0x17b5, 0x180b, 0x180f, 0x2000, 0x200f, 0x2028, 0x202f, 0x205f, 0x206f, 0x3000, 0x3000, 0x3164,
    0x3164, 0xd800, 0xdfff, 0xfe00, 0xfe0e, 0xfeff, 0xfeff, 0xffa0, 0xffa0, 0xfff0, 0xfffb, 0xfffe,
    0xffff, 0xe0000, 0xe0fff
  };

  private Escapes() {}

  public static boolean isInvisible(int codePoint) {
    for (int i = 0; i < INVISIBLE_RANGES.length && codePoint >= INVISIBLE_RANGES[i]; i += 2) {
      if (codePoint <= INVISIBLE_RANGES[i + 1]) {
        return true;
      }
    }
    return codePoint < ' ';
  }

  /** The text as a string literal, which both Java and JSON can read. */
  public static String quoted(String text) {
    return String.join("", "\"", escape(text, "\\\""), "\"");
  }

  /** The text with its invisible characters, line ends included, written as escapes. */
  public static String visible(String text) {
    return escape(text, "");
  }

  /** As {@link #visible}, and with a backslash before each of the given characters. */
  public static String escape(String text, String special) {
    int plain = 0;
    while (plain < text.length()
        && !isInvisible(text.charAt(plain))
        && special.indexOf(text.charAt(plain)) < 0) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      i += Character.charCount(point);
      if (!isInvisible(point)) {
        out.append(special.indexOf(point) < 0 ? "" : "\\").appendCodePoint(point);
      } else if (point == '\n' || point == '\r' || point == '\t') {
        out.append('\\').append("nrt".charAt("\n\r\t".indexOf(point)));
      } else {
        for (char unit : Character.toChars(point)) {
          out.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      }
    }
    return out.toString();
  }

  /** The start of a text, with dots if more follows. It never splits a surrogate pair. */
  public static String cut(CharSequence text, int length) {
    return text.length() <= length
        ? text.toString()
        : text.subSequence(0, boundary(text, length)) + "...";
  }

  /** The index itself, or the one before it if it is inside a surrogate pair. */
  public static int boundary(CharSequence text, int index) {
    return index > 0
            && index < text.length()
            && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index))
        ? index - 1
        : index;
  }
}
