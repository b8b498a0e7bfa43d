package dev.akin.internal.checks.text;

import dev.akin.internal.print.Excerpt;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.text.Prefixes;

/** Words for where a search in text hit, or came nearest. */
final class TextSearch {
  /** Text up to this length is printed whole, and the eye finds a piece in it. */
  private static final int SHORT = 80;

  /** The eye misses one wrong letter in a longer piece, however short the text is. */
  private static final int SHORT_PIECE = 12;

  private static final int LEAST_SHARED = 4;

  /** So much in common is no chance, however long the piece is. */
  private static final int ENOUGH_SHARED = 600;

  private TextSearch() {}

  static String hit(String text, int index, int length) {
    return text.length() <= SHORT && text.indexOf('\n') < 0
        ? "it has "
            + ValuePrinter.of(text.substring(index, index + length))
            + " at column "
            + (index + 1)
        : "found at " + Excerpt.marking(text, index, length);
  }

  /** The longest start or end of a piece that a text has, if that is much of the piece. */
  static String nearest(String text, String piece) {
    int size = piece.length();
    Prefixes.Match start = Prefixes.longest(piece::charAt, size, text::charAt, 0, text.length());
    Prefixes.Match end =
        Prefixes.longest(
            i -> piece.charAt(size - 1 - i),
            size,
            i -> text.charAt(text.length() - 1 - i),
            0,
            text.length());
    if ((text.length() <= SHORT && size <= SHORT_PIECE)
        || Math.max(start.length(), end.length())
            < Math.max(LEAST_SHARED, Math.min(size / 3, ENOUGH_SHARED))) {
      return "";
    }
    boolean byItsStart = start.length() >= end.length();
    String part =
        byItsStart
            ? piece.substring(0, Escapes.boundary(piece, start.length()))
            : piece.substring(Escapes.boundary(piece, size - end.length()));
    return "the nearest match is "
        + ValuePrinter.of(part, 60)
        + ", "
        + (byItsStart
            ? "which goes on otherwise at "
                + Excerpt.marking(text, start.start() + part.length(), 1)
            : "at "
                + Excerpt.marking(
                    text, Math.max(0, Prefixes.indexOf(text, part, 0)), part.length()));
  }
}
