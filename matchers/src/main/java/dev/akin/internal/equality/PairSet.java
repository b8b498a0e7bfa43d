package dev.akin.internal.equality;

import dev.akin.internal.index.Fingerprints;
import dev.akin.internal.options.Options;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Pairs of objects by identity, each under its rules. The newest can be taken back. */
final class PairSet {
  /** Up to here a scan beats hashing, which has to give each new object an identity hash. */
  private static final int SCANNED = 6;

  /** A power of two, as the capacity then stays. */
  private static final int FIRST_TABLE = 64;

  private static final int[] NO_LINKS = {};

  private @Nullable Object[] slots = new Object[3 * SCANNED];
  private int size;

  // Chains run from the newest pair to the oldest, as index + 1, so that taking back is a pop.
  private int @Nullable [] heads;
  private int[] older = NO_LINKS;

  int size() {
    return size;
  }

  boolean contains(@Nullable Object expected, @Nullable Object actual, Options options) {
    int[] table = heads;
    int link = table == null ? size : table[bucket(expected, actual, table)];
    while (link > 0) {
      int at = 3 * (link - 1);
      if (slots[at] == expected && slots[at + 1] == actual && slots[at + 2] == options) {
        return true;
      }
      link = table == null ? link - 1 : older[link - 1];
    }
    return false;
  }

  /** Adds a pair, and returns whether it is new. */
  boolean add(@Nullable Object expected, @Nullable Object actual, Options options) {
    if (contains(expected, actual, options)) {
      return false;
    }
    if (3 * size == slots.length) {
      grow();
    }
    slots[3 * size] = expected;
    slots[3 * size + 1] = actual;
    slots[3 * size + 2] = options;
    link(size++);
    return true;
  }

  void truncate(int newSize) {
    int[] table = heads;
    for (; size > newSize; size--) {
      if (table != null) {
        table[bucket(slots[3 * size - 3], slots[3 * size - 2], table)] = older[size - 1];
      }
    }
  }

  private void grow() {
    int capacity = Math.max(FIRST_TABLE, 2 * size);
    slots = Arrays.copyOf(slots, 3 * capacity);
    older = new int[capacity];
    heads = new int[capacity];
    for (int i = 0; i < size; i++) {
      link(i);
    }
  }

  private void link(int index) {
    int[] table = heads;
    if (table != null) {
      int bucket = bucket(slots[3 * index], slots[3 * index + 1], table);
      older[index] = table[bucket];
      table[bucket] = index + 1;
    }
  }

  private static int bucket(@Nullable Object expected, @Nullable Object actual, int[] table) {
    return (int)
            Fingerprints.mix(System.identityHashCode(expected), System.identityHashCode(actual))
        & (table.length - 1);
  }
}
