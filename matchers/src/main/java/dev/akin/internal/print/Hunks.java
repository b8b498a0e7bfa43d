package dev.akin.internal.print;

import dev.akin.internal.pairing.Alignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The stretches of lines in which two texts differ. It copies neither text, and its work is
 * bounded.
 */
final class Hunks {
  private static final int WINDOW = 400;
  private static final int MOST = 100;
  private static final long MOST_CHARACTERS_READ = 500_000_000;

  /**
   * Some lines of one text.
   *
   * @param line the number of the first, from 0
   * @param start its index in the text
   * @param count how many they are
   * @param end the index of the line after them, which for the last line is one past the text's
   *     length
   */
  record Span(int line, int start, int count, int end) {}

  record Hunk(Span expected, Span actual) {}

  final List<Hunk> found = new ArrayList<>();
  private final String expected;
  private final String actual;
  private long read;
  private boolean complete;

  Hunks(String expected, String actual) {
    this.expected = expected;
    this.actual = actual;
    Span e = new Span(0, 0, 0, 0);
    Span a = e;
    while (!complete && found.size() < MOST && read < MOST_CHARACTERS_READ) {
      int lines = 0;
      int from = e.end();
      int to = a.end();
      for (int length;
          from <= expected.length()
              && to <= actual.length()
              && (length = next(expected, from) - from) == next(actual, to) - to
              && expected.regionMatches(from, actual, to, length - 1);
          lines++) {
        from += length;
        to += length;
      }
      complete = from > expected.length() && to > actual.length();
      if (!complete) {
        Hunk hunk = hunkAt(e.line() + e.count() + lines, from, a.line() + a.count() + lines, to);
        found.add(hunk);
        e = hunk.expected();
        a = hunk.actual();
      }
    }
  }

  /** Whether no difference lies beyond those that were found. */
  boolean areComplete() {
    return complete;
  }

  private Hunk hunkAt(int expectedLine, int from, int actualLine, int to) {
    int[] e = starts(expected, from);
    int[] a = starts(actual, to);
    Alignment.Gap gap =
        Alignment.gaps(
                e.length - 1,
                a.length - 1,
                2 * WINDOW,
                (i, j) -> {
                  int length = e[i + 1] - e[i];
                  return length == a[j + 1] - a[j]
                      && (read += length) < MOST_CHARACTERS_READ
                      && expected.regionMatches(e[i], actual, a[j], length - 1);
                })
            .get(0);
    return new Hunk(
        new Span(expectedLine, from, gap.expectedCount(), e[gap.expectedCount()]),
        new Span(actualLine, to, gap.actualCount(), a[gap.actualCount()]));
  }

  /** Where a window's lines start, and the line after them. */
  private int[] starts(String text, int from) {
    int[] starts = new int[WINDOW + 1];
    int count = 0;
    for (starts[0] = from; count < WINDOW && starts[count] <= text.length(); count++) {
      starts[count + 1] = next(text, starts[count]);
    }
    read += starts[count] - from;
    return Arrays.copyOf(starts, count + 1);
  }

  /** The index of the line after the one that starts at an index. */
  static int next(String text, int start) {
    int end = text.indexOf('\n', start);
    return (end < 0 ? text.length() : end) + 1;
  }
}
