package dev.akin.internal.pairing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Lines up two sequences, so that an inserted or dropped item is one gap and shifts nothing. */
public final class Alignment {
  private static final int MOST_EDITS = 64;

  /** Whether two items are equal. */
  public interface Equal {
    boolean test(int expected, int actual);
  }

  /**
   * A stretch in which the sequences differ.
   *
   * @param expected where it starts among the expected items
   * @param expectedCount how many of them it has
   * @param actual where it starts among the actual items
   * @param actualCount how many of them it has
   */
  public record Gap(int expected, int expectedCount, int actual, int actualCount) {
    public int width() {
      return Math.max(expectedCount, actualCount);
    }
  }

  private Alignment() {}

  public static List<Gap> gaps(int expectedCount, int actualCount, Equal equal) {
    return gaps(expectedCount, actualCount, MOST_EDITS, equal);
  }

  /** The same, with a bound on the items that may be dropped and added. The cost is its square. */
  public static List<Gap> gaps(int expectedCount, int actualCount, int mostEdits, Equal equal) {
    int common = Math.min(expectedCount, actualCount);
    int start = 0;
    while (start < common && equal.test(start, start)) {
      start++;
    }
    int end = 0;
    while (start + end < common && equal.test(expectedCount - 1 - end, actualCount - 1 - end)) {
      end++;
    }
    return split(
        new Gap(start, expectedCount - start - end, start, actualCount - start - end),
        mostEdits,
        equal);
  }

  /** Myers' search for the fewest edits; the whole gap if it takes too many. */
  private static List<Gap> split(Gap gap, int mostEdits, Equal equal) {
    // furthest.get(d)[i]: the expected items passed after d edits, of which i are drops.
    List<int[]> furthest = new ArrayList<>();
    for (int edits = 0; edits <= mostEdits; edits++) {
      int[] row = new int[edits + 1];
      furthest.add(row);
      for (int drops = 0; drops <= edits; drops++) {
        int x = edits == 0 ? 0 : start(furthest.get(edits - 1), drops);
        int y = x + edits - 2 * drops;
        while (x < gap.expectedCount()
            && y < gap.actualCount()
            && equal.test(gap.expected() + x, gap.actual() + y)) {
          x++;
          y++;
        }
        row[drops] = x;
        if (x == gap.expectedCount() && y == gap.actualCount()) {
          return trace(gap, furthest, drops);
        }
      }
    }
    return List.of(gap);
  }

  private static boolean comesByDrop(int[] previous, int drops) {
    return drops == previous.length || (drops > 0 && previous[drops - 1] >= previous[drops]);
  }

  private static int start(int[] previous, int drops) {
    return comesByDrop(previous, drops) ? previous[drops - 1] + 1 : previous[drops];
  }

  private static List<Gap> trace(Gap whole, List<int[]> furthest, int lastDrops) {
    Deque<Gap> gaps = new ArrayDeque<>();
    int drops = lastDrops;
    for (int edits = furthest.size() - 2; edits >= 0; edits--) {
      int[] row = furthest.get(edits);
      int dropped = comesByDrop(row, drops) ? 1 : 0;
      drops -= dropped;
      Gap gap =
          new Gap(
              whole.expected() + row[drops],
              dropped,
              whole.actual() + row[drops] + edits - 2 * drops,
              1 - dropped);
      Gap after = gaps.peek();
      if (after != null && after.expected() == gap.expected() + dropped) {
        gaps.pop();
        gap =
            new Gap(
                gap.expected(),
                dropped + after.expectedCount(),
                gap.actual(),
                1 - dropped + after.actualCount());
      }
      gaps.push(gap);
    }
    return List.copyOf(gaps);
  }
}
