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
  private static final int MOST_READS = 1_000_000;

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
    String bare = Spelling.withoutQuotes(piece);
    int line =
        bare.length() < LEAST_SHARED || text.length() > MOST_READS
            ? -1
            : Spelling.withoutQuotes(text).indexOf(bare);
    if (line >= 0) {
      int number =
          (int)
              Spelling.withoutQuotes(text)
                  .substring(0, line)
                  .chars()
                  .filter(c -> c == '\n')
                  .count();
      return "line "
          + (number + 1)
          + " has it but for its quotes:\n| "
          + Escapes.visible(Escapes.cut(text.split("\n", -1)[number], 200));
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
