package dev.akin.internal.path;

import dev.akin.internal.scalar.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The cursors at one place by their next steps, so that a step among thousands of paths meets only
 * its own.
 */
public final class CursorTable {
  private final List<PathCursor> cursors;
  private final List<Integer> forAnyStep = new ArrayList<>();
  private final Map<Object, List<Integer>> byStep = new HashMap<>();

  /** Takes cursors that have not ended. */
  public CursorTable(List<PathCursor> cursors) {
    this.cursors = cursors;
    for (int at = 0; at < cursors.size(); at++) {
      Step next = cursors.get(at).next();
      Number number = next.number();
      List<Object> keys =
          number == null ? keysOf(next) : List.of(Numbers.hash(number), Numbers.text(number));
      for (Object key : keys) {
        byStep.computeIfAbsent(key, unseen -> new ArrayList<>(1)).add(at);
      }
      if (keys.isEmpty()) {
        forAnyStep.add(at);
      }
    }
  }

  private static List<Object> keysOf(Step step) {
    String word = step.word();
    Number number = step.number();
    return word != null
        ? List.of(word)
        : number != null ? List.of(Numbers.hash(number)) : List.of();
  }

  /** The cursors, in their order, among which are all whose next step selects a place. */
  public List<PathCursor> mayTake(Step place) {
    return Stream.concat(
            forAnyStep.stream(),
            keysOf(place).stream().flatMap(key -> byStep.getOrDefault(key, List.of()).stream()))
        .sorted()
        .map(cursors::get)
        .toList();
  }
}
