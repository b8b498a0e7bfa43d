package dev.akin.internal.sourceedit;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Java's string literals, written and read. */
public final class TextBlock {
  private static final String QUOTES = "\"\"\"";
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\(?:\\\\|u+(\\p{XDigit}{4}))");

  private TextBlock() {}

  /**
   * A text block for lines in a snapshot's notation, which has no invisible character.
   *
   * @param beyondAscii whether the file is known to hold such characters as they are
   */
  public static String of(String text, String indent, String lineEnd, boolean beyondAscii) {
    StringBuilder out = new StringBuilder(QUOTES).append(lineEnd).append(indent);
    int quotes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quotes = c == '"' ? quotes + 1 : 0;
      if (c == '\n') {
        out.append(lineEnd).append(indent);
      } else if (c == '\\' || quotes == 3 || (c == '"' && i == text.length() - 1)) {
        out.append('\\').append(c);
        quotes = 0;
      } else if (c > '~' && !beyondAscii) {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.append(QUOTES).toString();
  }

  /** The value of a string literal or a text block; null if the source is neither. */
  public static @Nullable String valueOf(String source) {
    String plain =
        UNICODE_ESCAPE
            .matcher(source)
            .replaceAll(
                escape ->
                    java.util.regex.Matcher.quoteReplacement(
                        escape.group(1) == null
                            ? escape.group()
                            : String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    try {
      return plain.startsWith(QUOTES)
          ? plain
              .substring(QUOTES.length(), plain.length() - QUOTES.length())
              .replaceFirst("^[ \t\f]*(\r\n|\r|\n)", "")
              .stripIndent()
              .translateEscapes()
          : plain.startsWith("\"")
              ? plain.substring(1, plain.length() - 1).translateEscapes()
              : null;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return null;
    }
  }

  /** The bytes that a constant takes in a class file. */
  public static long sizeOf(String text) {
    return text.chars().mapToLong(c -> c < 0x80 ? 1 : c < 0x800 ? 2 : 3).sum();
  }
}
