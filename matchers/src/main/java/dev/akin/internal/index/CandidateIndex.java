package dev.akin.internal.index;

import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.guard.Shortcuts;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.options.Options;
import dev.akin.internal.pairing.Candidates;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Narrows down which actual items each expected item could pair with, by hash: first by the leaves
 * directly in an item and then, where that leaves a choice, by all that is below it.
 */
public final class CandidateIndex {

  private static final int MANY = 16;

  private final IntFunction<Options> optionsOf;
  private final List<?> wanted;
  private final List<?> found;
  private final Indexing indexing;
  private final Candidates candidates;
  private boolean sawLoose;

  private CandidateIndex(
      List<?> wanted, IntFunction<Options> optionsOf, List<?> found, Indexing indexing) {
    this.optionsOf = optionsOf;
    this.wanted = wanted;
    this.found = found;
    this.indexing = indexing;
    this.candidates = new Candidates(wanted.size(), found.size());
  }

  public static Candidates of(
      List<?> wanted, IntFunction<Options> optionsOf, List<?> found, Indexing indexing) {
    // For one item among others, an index would only read more of each than a trial does.
    if (found.size() <= 1 || wanted.size() <= 1 || !Shortcuts.areOn()) {
      return Candidates.all(wanted.size(), found.size());
    }
    try {
      CandidateIndex index = new CandidateIndex(wanted, optionsOf, found, indexing);
      if (index.split(upTo(wanted.size()), upTo(found.size()), IndexKeys.Detail.FIRST)
          && index.refine(IndexKeys.Detail.SECOND, 1)
          && !indexing.isWithinATrial()) {
        index.refine(IndexKeys.Detail.THIRD, MANY);
      }
      if (index.sawLoose && wanted.size() > MANY) {
        LooseIndex.refine(wanted, optionsOf, found, index.candidates, indexing);
      }
      return index.candidates;
    } catch (RuntimeException | StackOverflowError e) {
      // An index only saves time. If what threw matters to the verdict, a trial will meet it too.
      Undecided.rethrowIfFatal(e);
      return Candidates.all(wanted.size(), found.size());
    }
  }

  /**
   * Splits the buckets of more than so many actual items, and returns whether a further look could.
   */
  private boolean refine(IndexKeys.Detail look, int most) {
    Map<Integer, IntStream.Builder> crowded = new LinkedHashMap<>();
    for (int e = 0; e < wanted.size(); e++) {
      if (candidates.hasChoice(e)) {
        crowded.computeIfAbsent(candidates.bucketOf(e), bucket -> IntStream.builder()).add(e);
      }
    }
    boolean more = false;
    for (Map.Entry<Integer, IntStream.Builder> bucket : crowded.entrySet()) {
      int[] actual = candidates.itemsIn(bucket.getKey());
      more |= actual.length > most && split(bucket.getValue().build().toArray(), actual, look);
    }
    return more;
  }

  /** Puts items into new buckets, and returns whether a deeper look could split those further. */
  private boolean split(int[] expected, int[] actual, IndexKeys.Detail look) {
    IndexKeys keys = new IndexKeys(indexing, look);
    Buckets buckets = new Buckets(expected.length);
    // Items with the same keys are a group, whose number sets its hashes apart from others'.
    Map<List<IndexKeys.IndexKey>, Integer> groups = new LinkedHashMap<>();
    List<IndexKeys.IndexKey> previous = null;
    int group = 0;
    for (int e : expected) {
      List<IndexKeys.IndexKey> places = keys.of(wanted.get(e), optionsOf.apply(e));
      // Neighbours mostly have the very same list, which is quick to compare and slow to hash.
      if (!places.equals(previous)) {
        previous = places;
        group = requireNonNullElse(groups.putIfAbsent(places, groups.size()), groups.size() - 1);
      }
      candidates.assign(e, buckets.findOrAdd(Fingerprints.mix(keys.hash(), group), candidates));
    }
    KeyHolders holders = groups.size() > MANY ? new KeyHolders(found, actual, indexing) : null;
    for (Map.Entry<List<IndexKeys.IndexKey>, Integer> each : groups.entrySet()) {
      int[] items = holders == null ? actual : holders.of(each.getKey());
      for (int i = items.length - 1; i >= 0; i--) {
        int bucket =
            buckets.find(
                Fingerprints.mix(keys.hashOf(found.get(items[i]), each.getKey()), each.getValue()));
        if (bucket >= 0) {
          candidates.prepend(bucket, items[i]);
        }
      }
    }
    sawLoose |= keys.sawLoose();
    return keys.sawMore();
  }

  private static int[] upTo(int count) {
    int[] all = new int[count];
    for (int i = 0; i < count; i++) {
      all[i] = i;
    }
    return all;
  }

  /** A table from hash to bucket that boxes nothing. Two hashes that fold alike share a bucket. */
  private static final class Buckets {
    /** Each slot holds a folded hash in its high half, and its bucket + 1 in the low. */
    private final long[] slots;

    /** It stays less than half full. */
    Buckets(int mostHashes) {
      slots = new long[Integer.highestOneBit(mostHashes) * 4];
    }

    int find(long hash) {
      return (int) slots[slotOf((int) hash)] - 1;
    }

    int findOrAdd(long hash, Candidates candidates) {
      int slot = slotOf((int) hash);
      if (slots[slot] == 0) {
        slots[slot] = (hash << 32) | (candidates.newBucket() + 1);
      }
      return (int) slots[slot] - 1;
    }

    private int slotOf(int folded) {
      int slot = folded & (slots.length - 1);
      while (slots[slot] != 0 && (int) (slots[slot] >>> 32) != folded) {
        slot = (slot + 1) & (slots.length - 1);
      }
      return slot;
    }
  }
}
