package dev.akin.internal.pairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A maximum bipartite matching whose edges are found by trial, each pair at most once. Every
 * expected item first takes a free candidate that fits; those left over then search for a chain of
 * swaps that frees one. They do so in rounds, each of which reaches an item at most once.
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

  private static final int ROUNDS_BEFORE_STARTING_AGAIN = 3;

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
    int[] open = new int[partnerOf.length];
    int count = 0;
    int rounds = 0;
    for (int expected = 0; expected < partnerOf.length; expected++) {
      if (partnerOf[expected] == NONE) {
        open[count++] = expected;
      }
    }
    for (Swaps swaps = count == 0 ? null : new Swaps();
        swaps != null && count > 0;
        swaps.startARound()) {
      if (++rounds == ROUNDS_BEFORE_STARTING_AGAIN) {
        count = pairAgainHardestFirst(open, count);
        swaps = new Swaps();
      }
      int left = 0;
      for (int i = 0; i < count; i++) {
        boolean found = swaps.search(open[i]);
        // Once a round has swapped, a search may fail only because that swap's items are closed to
        // it.
        if (!found && swaps.hasSwapped) {
          open[left++] = open[i];
        } else if (!found && !judge.goesOnWithout(open[i])) {
          return;
        }
      }
      count = left;
    }
  }

  /**
   * Many rounds mean that items with many partners have taken what others needed. This gives those
   * with the fewest the first choice, puts the items that are then left over into an array, and
   * returns their number.
   */
  private int pairAgainHardestFirst(int[] open, int count) {
    Map<Integer, Long> partners = new HashMap<>();
    IntStream.concat(
            Arrays.stream(open, 0, count), Arrays.stream(ownerOf).filter(owner -> owner != NONE))
        .forEach(
            expected -> {
              if (partnerOf[expected] != NONE) {
                remember(expected, partnerOf[expected], true);
              }
              partners.put(
                  expected,
                  Arrays.stream(candidates.itemsIn(candidates.bucketOf(expected)))
                      .filter(actual -> fits(expected, actual))
                      .count());
            });
    Arrays.fill(partnerOf, NONE);
    Arrays.fill(ownerOf, NONE);
    int left = 0;
    for (int expected :
        partners.keySet().stream().sorted(Comparator.comparing(partners::get)).toList()) {
      partnerOf[expected] =
          Arrays.stream(candidates.itemsIn(candidates.bucketOf(expected)))
              .filter(actual -> !isTaken(actual) && fits(expected, actual))
              .findFirst()
              .orElse(NONE);
      if (partnerOf[expected] == NONE) {
        open[left++] = expected;
      } else {
        ownerOf[partnerOf[expected]] = expected;
      }
    }
    return left;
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
   * The search for augmenting paths, depth first, after Pothen and Fan. What a search that failed
   * for good has reached can never help, and stays closed.
   */
  private final class Swaps {
    private final BitSet reached = new BitSet();
    private final BitSet closed = new BitSet();
    private final List<Integer> reachedByThisSearch = new ArrayList<>();

    /**
     * The expected items of the chain so far, and for each the entry that it tries next and the
     * item that it would take.
     */
    private final int[] chain = new int[partnerOf.length];

    private final int[] nextEntry = new int[partnerOf.length];
    private final int[] takes = new int[partnerOf.length];

    private final Map<Integer, List<Integer>> freeByBucket = new HashMap<>();
    private int[] firstUnreached = candidates.cursors();
    boolean hasSwapped;

    void startARound() {
      reached.clear();
      reached.or(closed);
      firstUnreached = candidates.cursors();
      hasSwapped = false;
    }

    boolean search(int start) {
      reachedByThisSearch.clear();
      int depth = 0;
      for (int expected = start; depth >= 0; ) {
        if (expected != NONE) {
          chain[depth] = expected;
          nextEntry[depth] = skipReached(candidates.bucketOf(expected));
          takes[depth] = freeItemFor(expected);
          if (takes[depth] != NONE) {
            swapAlong(depth);
            return true;
          }
        }
        takes[depth] = nextTakenItem(depth);
        expected = takes[depth] == NONE ? NONE : ownerOf[takes[depth]];
        depth += expected == NONE ? -1 : 1;
      }
      if (!hasSwapped) {
        reachedByThisSearch.forEach(closed::set);
      }
      return false;
    }

    private int freeItemFor(int expected) {
      List<Integer> free =
          freeByBucket.computeIfAbsent(
              candidates.bucketOf(expected),
              bucket ->
                  Arrays.stream(candidates.itemsIn(bucket))
                      .boxed()
                      .collect(Collectors.toCollection(ArrayList::new)));
      free.removeIf(Pairing.this::isTaken);
      for (int actual : free) {
        if (fits(expected, actual)) {
          return actual;
        }
      }
      return NONE;
    }

    private int nextTakenItem(int depth) {
      for (int entry = nextEntry[depth];
          entry != Candidates.END
              && firstUnreached[candidates.bucketOf(chain[depth])] != Candidates.END;
          entry = candidates.next(entry)) {
        int actual = candidates.item(entry);
        if (!reached.get(actual) && isTaken(actual) && fits(chain[depth], actual)) {
          reached.set(actual);
          reachedByThisSearch.add(actual);
          nextEntry[depth] = candidates.next(entry);
          return actual;
        }
      }
      return NONE;
    }

    private int skipReached(int bucket) {
      int entry = firstUnreached[bucket];
      while (entry != Candidates.END && reached.get(candidates.item(entry))) {
        entry = candidates.next(entry);
      }
      firstUnreached[bucket] = entry;
      return entry;
    }

    private void swapAlong(int last) {
      for (int depth = last; depth >= 0; depth--) {
        int expected = chain[depth];
        if (partnerOf[expected] != NONE) {
          remember(expected, partnerOf[expected], true);
        }
        partnerOf[expected] = takes[depth];
        ownerOf[takes[depth]] = expected;
      }
      reached.set(takes[last]);
      hasSwapped = true;
    }
  }
}
