package dev.akin.internal.pairing;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A maximum bipartite matching whose edges are found by trial, each pair at most once. Every
 * expected item first takes a free candidate that fits; those left over then search, breadth first,
 * for a chain of swaps that frees one.
 */
public final class Pairing {
  /** In place of a partner's index. */
  public static final int NONE = -1;

  /** What the caller knows about the items. */
  public interface Judge {
    boolean fits(int expected, int actual);

    /** Hears that an expected item can have no partner, and says whether to pair the rest. */
    boolean goesOnWithout(int expected);
  }

  private final Candidates candidates;
  private final Judge judge;
  private final int[] partnerOf;
  private final int[] ownerOf;

  /** Per expected item, two bits for each actual one: whether it was tried, and whether it fits. */
  private final @Nullable BitSet[] trials;

  private Pairing(Candidates candidates, Judge judge) {
    this.candidates = candidates;
    this.judge = judge;
    this.partnerOf = unpaired(candidates.expectedCount());
    this.ownerOf = unpaired(candidates.actualCount());
    this.trials = new BitSet[partnerOf.length];
  }

  public static Pairing of(Candidates candidates, Judge judge) {
    Pairing pairing = new Pairing(candidates, judge);
    pairing.takeFreeItems();
    pairing.pairTheRest();
    return pairing;
  }

  /** The actual item paired with an expected one, or {@link #NONE}. */
  public int partnerOf(int expected) {
    return partnerOf[expected];
  }

  public boolean isTaken(int actual) {
    return ownerOf[actual] != NONE;
  }

  private void takeFreeItems() {
    int[] firstFree = candidates.cursors();

    for (int expected = 0; expected < partnerOf.length; expected++) {
      int bucket = candidates.bucketOf(expected);
      int entry = firstFree[bucket];
      while (entry != Candidates.END && isTaken(candidates.item(entry))) {
        entry = candidates.next(entry);
      }
      firstFree[bucket] = entry;
      for (; entry != Candidates.END; entry = candidates.next(entry)) {
        int actual = candidates.item(entry);
        if (isTaken(actual)) {
          continue;
        }
        if (judge.fits(expected, actual)) {
          partnerOf[expected] = actual;
          ownerOf[actual] = expected;
          break;
        }
        remember(expected, actual, false);
      }
    }
  }

  private void pairTheRest() {
    Swaps swaps = null;
    for (int expected = 0; expected < partnerOf.length; expected++) {
      if (partnerOf[expected] == NONE) {
        swaps = swaps == null ? new Swaps() : swaps;
        if (!swaps.search(expected) && !judge.goesOnWithout(expected)) {
          return;
        }
      }
    }
  }

  private boolean fits(int expected, int actual) {
    BitSet known = trials[expected];
    if (known != null && known.get(2 * actual)) {
      return known.get(2 * actual + 1);
    }
    boolean fits = judge.fits(expected, actual);
    remember(expected, actual, fits);
    return fits;
  }

  private void remember(int expected, int actual, boolean fits) {
    BitSet known = trials[expected];
    if (known == null) {
      known = new BitSet();
      trials[expected] = known;
    }
    known.set(2 * actual, 2 * actual + (fits ? 2 : 1));
  }

  private static int[] unpaired(int count) {
    int[] none = new int[count];
    Arrays.fill(none, NONE);
    return none;
  }

  /**
   * The search for augmenting paths. What a failed search reached can never help, and stays out.
   */
  private final class Swaps {
    private final int[] reachedFrom = unpaired(ownerOf.length);
    private final int[] queue = new int[partnerOf.length];
    private final int[] reached = new int[ownerOf.length];
    private final int[] firstUnreached = candidates.cursors();

    boolean search(int start) {
      int queued = 0;
      int count = 0;
      queue[queued++] = start;
      for (int head = 0; head < queued; head++) {
        int expected = queue[head];
        for (int entry = skipReached(candidates.bucketOf(expected));
            entry != Candidates.END;
            entry = candidates.next(entry)) {
          int actual = candidates.item(entry);
          if (reachedFrom[actual] != NONE || !fits(expected, actual)) {
            continue;
          }
          reachedFrom[actual] = expected;
          reached[count++] = actual;
          if (!isTaken(actual)) {
            swapAlong(actual);
            reopen(count, head);
            return true;
          }
          queue[queued++] = ownerOf[actual];
        }
      }
      return false;
    }

    private int skipReached(int bucket) {
      int entry = firstUnreached[bucket];
      while (entry != Candidates.END && reachedFrom[candidates.item(entry)] != NONE) {
        entry = candidates.next(entry);
      }
      firstUnreached[bucket] = entry;
      return entry;
    }

    private void swapAlong(int free) {
      for (int actual = free; actual != NONE; ) {
        int expected = reachedFrom[actual];
        int given = partnerOf[expected];
        if (given != NONE) {
          remember(expected, given, true);
        }
        partnerOf[expected] = actual;
        ownerOf[actual] = expected;
        actual = given;
      }
    }

    private void reopen(int count, int head) {
      for (int i = 0; i < count; i++) {
        reachedFrom[reached[i]] = NONE;
      }
      for (int i = 0; i <= head; i++) {
        int bucket = candidates.bucketOf(queue[i]);
        firstUnreached[bucket] = candidates.first(bucket);
      }
    }
  }
}
