package dev.akin.internal.checks.text;

import dev.akin.internal.print.Excerpt;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Escapes;
import java.util.function.IntPredicate;

/** Words for where a search in text hit, or came nearest. */
final class TextSearch {
  /** Text up to this length is printed whole, and the eye finds a piece in it. */
  private static final int SHORT = 80;

  /** The eye misses one wrong letter in a longer piece, however short the text is. */
  private static final int SHORT_PIECE = 12;

  private static final int LEAST_SHARED = 4;

  /** Only so much of a piece is sought, since each try reads the whole text. */
  private static final int MOST_SOUGHT = 2_000;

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
    int most = Math.min(piece.length(), MOST_SOUGHT);
    int start = longest(most, length -> text.contains(piece.substring(0, length)));
    int end = longest(most, length -> text.contains(piece.substring(piece.length() - length)));
    if ((text.length() <= SHORT && piece.length() <= SHORT_PIECE)
        || Math.max(start, end) < Math.max(LEAST_SHARED, most / 3)) {
      return "";
    }
    String part =
        start >= end
            ? piece.substring(0, Escapes.boundary(piece, start))
            : piece.substring(Escapes.boundary(piece, piece.length() - end));
    return "the nearest match is "
        + ValuePrinter.of(part, 60)
        + ", "
        + (start >= end
            ? "which goes on otherwise at "
                + Excerpt.marking(text, text.indexOf(part) + part.length(), 1)
            : "at " + Excerpt.marking(text, Math.max(0, text.indexOf(part)), part.length()));
  }

  private static int longest(int most, IntPredicate occurs) {
    int low = 0;
    for (int high = most; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (occurs.test(middle)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
