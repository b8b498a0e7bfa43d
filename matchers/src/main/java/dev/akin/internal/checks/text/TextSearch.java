package dev.akin.internal.checks.text;

import dev.akin.internal.print.Excerpt;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Escapes;
import dev.akin.internal.text.Prefixes;
import dev.akin.internal.text.Spelling;
import java.util.regex.Pattern;

/** Words for where a search in text hit, or came nearest. */
final class TextSearch {
  /** Text up to this length is printed whole, and the eye finds a piece in it. */
  private static final int SHORT = 80;

  /** The eye misses one wrong letter in a longer piece, however short the text is. */
  private static final int SHORT_PIECE = 12;

  private static final int LEAST_SHARED = 4;

  /** A longer text is not copied to drop its quotes. */
  private static final int MOST_UNQUOTED = 1_000_000;

  /** So much in common is no chance, however long the piece is. */
  private static final int ENOUGH_SHARED = 600;

  private TextSearch() {}

  static boolean isShort(String text) {
    return text.length() <= SHORT && text.indexOf('\n') < 0;
  }

  static String hit(String text, int index, int length) {
    return isShort(text)
        ? "it has "
            + ValuePrinter.of(text.substring(index, index + length))
            + " at column "
            + (index + 1)
        : "found at " + Excerpt.marking(text, index, length);
  }

  /** The longest start or end of a piece that a text has, if that is much of the piece. */
  static String nearest(String text, String piece) {
    int line = lineButForQuotes(text, piece);
    if (line >= 0) {
      return "line "
          + (line + 1)
          + " has it but for its quotes:\n| "
          + Escapes.visible(Escapes.cut(text.split("\n", -1)[line], 200));
    }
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

  /** The index of the line that has a piece once all quotes are dropped; -1 if there is none. */
  private static int lineButForQuotes(String text, String piece) {
    String barePiece = Spelling.withoutQuotes(piece);
    if (barePiece.length() < LEAST_SHARED || text.length() > MOST_UNQUOTED) {
      return -1;
    }
    String bareText = Spelling.withoutQuotes(text);
    int at = bareText.indexOf(barePiece);
    return at < 0 ? -1 : (int) bareText.chars().limit(at).filter(c -> c == '\n').count();
  }

  /** Where a pattern that has no match comes furthest, if that is some way. */
  static String furthest(String text, Pattern pattern, boolean whole) {
    RationedText watched = new RationedText(text);
    java.util.regex.Matcher search =
        pattern.matcher(watched).useAnchoringBounds(false).useTransparentBounds(true);
    int start = 0;
    int stop = 0;
    try {
      for (int from = 0; from < (whole ? 1 : text.length()); from++) {
        watched.furthest = from;
        int end =
            search.region(from, text.length()).lookingAt()
                ? search.end()
                : search.hitEnd() ? text.length() : watched.furthest;
        if (end - from > stop - start) {
          start = from;
          stop = end;
        }
      }
    } catch (IllegalArgumentException | StackOverflowError e) {
      return ""; // the search would not end
    }
    return stop - start < LEAST_SHARED
        ? ""
        : "the pattern gets through "
            + ValuePrinter.of(text.substring(start, stop), 60)
            + ", and stops at "
            + (stop == text.length() ? "the end" : Excerpt.marking(text, stop, 1));
  }
}
