package dev.akin.internal.snapshot;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.akin.internal.bridge.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A short diff of two texts. It looks at a bounded window from their first difference, whatever
 * their size.
 */
final class LineDiff {
  private static final int WINDOW = 300;
  private static final int CONTEXT = 2;
  private static final int MOST_LINES = 20;
  private static final int WIDTH = 100;

  private final List<String> stored;
  private final List<String> actual;
  private final int first;

  LineDiff(String stored, String actual) {
    this.stored = stored.lines().toList();
    this.actual = actual.lines().toList();
    int same = 0;
    while (same < Math.min(this.stored.size(), this.actual.size())
        && this.stored.get(same).equals(this.actual.get(same))) {
      same++;
    }
    this.first = same;
  }

  /** The stored text for an IDE's diff, with what is far from the first difference folded. */
  String storedSide() {
    return folded(stored);
  }

  String actualSide() {
    return folded(actual);
  }

  private String folded(List<String> lines) {
    int from = Math.max(0, first - WINDOW / 10);
    List<String> shown = window(lines, from);
    return (from > 0 ? "...\n" : "")
        + shown.stream().map(line -> Words.cut(line, 10 * WIDTH)).collect(Collectors.joining("\n"))
        + (from + shown.size() < lines.size() ? "\n..." : "");
  }

  private static List<String> window(List<String> lines, int from) {
    return lines.subList(from, Math.min(lines.size(), from + WINDOW));
  }

  String hunks() {
    List<String> out = new ArrayList<>();
    int shownTo = -1;
    boolean cut = first + WINDOW < Math.min(stored.size(), actual.size());
    for (AbstractDelta<String> delta :
        DiffUtils.diff(window(stored, first), window(actual, first)).getDeltas()) {
      List<String> dropped = delta.getSource().getLines();
      List<String> added = delta.getTarget().getLines();
      int at = first + delta.getSource().getPosition();
      // A change at the window's far edge may only be where the two texts were cut.
      if (cut
          && !out.isEmpty()
          && (at + dropped.size() == first + WINDOW
              || delta.getTarget().getPosition() + added.size() == WINDOW)) {
        break;
      } else if (out.isEmpty() || at - CONTEXT > shownTo) {
        out.add("@ line " + (at + 1));
      }
      add(out, "  ", stored.subList(Math.max(Math.max(0, shownTo), at - CONTEXT), at), 0);
      int skip =
          (dropped.isEmpty() || added.isEmpty())
              ? 0
              : Arrays.mismatch(dropped.get(0).toCharArray(), added.get(0).toCharArray());
      add(out, "- ", dropped, skip);
      add(out, "+ ", added, skip);
      shownTo = at + dropped.size();
    }
    return String.join("\n", out.subList(0, Math.min(out.size(), MOST_LINES)))
        + (out.size() > MOST_LINES ? "\n..." : "");
  }

  /** Adds a few lines; a long first one is shown from near a column at which it differs. */
  private static void add(List<String> out, String sign, List<String> lines, int column) {
    for (int i = 0; i < Math.min(lines.size(), MOST_LINES / 3); i++) {
      String line = lines.get(i);
      out.add(
          sign
              + Words.cut(
                  (i == 0 && column > WIDTH / 2)
                      ? "..." + line.substring(Words.boundary(line, column - WIDTH / 4))
                      : line,
                  WIDTH));
    }
    if (lines.size() > MOST_LINES / 3) {
      out.add(sign + "...");
    }
  }
}
