package dev.akin.internal.renaming;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The actual items of one container, each of which can be the partner of one expected item. */
public final class Slots {
  private final boolean ordered;
  private final BitSet taken = new BitSet();
  private final TreeMap<Integer, Integer> byExpected = new TreeMap<>();

  /** Takes whether the partners must come in the order of the expected items. */
  public Slots(boolean ordered) {
    this.ordered = ordered;
  }

  boolean isFree(int expected, int actual) {
    Map.Entry<Integer, Integer> before = ordered ? byExpected.lowerEntry(expected) : null;
    Map.Entry<Integer, Integer> after = ordered ? byExpected.higherEntry(expected) : null;
    return !taken.get(actual)
        && (before == null || before.getValue() < actual)
        && (after == null || after.getValue() > actual);
  }

  void take(int expected, int actual) {
    taken.set(actual);
    byExpected.put(expected, actual);
  }

  void release(int expected) {
    taken.clear(Objects.requireNonNull(byExpected.remove(expected)));
  }
}
