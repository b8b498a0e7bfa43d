package dev.akin.internal.text;

import java.util.function.IntToLongFunction;

/**
 * Searches for a long run in a longer one, in linear time however much they repeat themselves,
 * after Knuth, Morris and Pratt.
 */
public final class Prefixes {
  /** The JDK's search is quicker, unless it can be made to start again and again. */
  private static final long MOST_PLAIN_STEPS = 1_000_000;

  private static final int SHORT_PIECE = 32;

  /** A place in the longer run, and how much of the start of the shorter one stands there. */
  public record Match(int start, int length) {}

  private Prefixes() {}

  public static boolean isLarge(String text, String piece) {
    return piece.length() > SHORT_PIECE && (long) text.length() * piece.length() > MOST_PLAIN_STEPS;
  }

  /** As {@link String#indexOf(String, int)}. */
  public static int indexOf(String text, String piece, int from) {
    if (!isLarge(text, piece)) {
      return text.indexOf(piece, from);
    }
    Match match = longest(piece::charAt, piece.length(), text::charAt, from, text.length());
    return match.length == piece.length() ? match.start : -1;
  }

  /** The first of the longest matches from a place on. */
  public static Match longest(
      IntToLongFunction piece, int size, IntToLongFunction text, int from, int to) {
    int[] fallBack = new int[size + 1];
    for (int at = 1, length = 0; at < size; at++) {
      length = extend(piece, fallBack, length, piece.applyAsLong(at));
      fallBack[at + 1] = length;
    }
    int start = from;
    int most = 0;
    for (int at = from, length = 0; at < to && most < size; at++) {
      length = extend(piece, fallBack, length, text.applyAsLong(at));
      start = length > most ? at + 1 - length : start;
      most = Math.max(most, length);
    }
    return new Match(start, most);
  }

  private static int extend(IntToLongFunction piece, int[] fallBack, int matched, long next) {
    int length = matched;
    while (length > 0 && piece.applyAsLong(length) != next) {
      length = fallBack[length];
    }
    return piece.applyAsLong(length) == next ? length + 1 : 0;
  }
}
