package dev.akin.internal.index;

import dev.akin.internal.options.Options;
import dev.akin.internal.pairing.Candidates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Splits the buckets that plain hashes leave crowded, by one {@link LooseKey} after another. */
final class LooseIndex {
  private static final int FEW = 4;
  private static final int MOST_KEYS = 24;

  /** An actual item may land in many buckets. This bounds that, for each item on either side. */
  private static final int MOST_ENTRIES = 50;

  private final List<?> found;
  private final Candidates candidates;
  private final IndexKeys keys;
  private final Map<Integer, List<LooseKey.Hashed>> keysOf = new HashMap<>();
  private long entriesLeft;

  private LooseIndex(List<?> found, Candidates candidates, Indexing indexing) {
    this.found = found;
    this.candidates = candidates;
    this.keys = new IndexKeys(indexing, IndexKeys.Detail.SECOND);
  }

  static void refine(
      List<?> wanted,
      IntFunction<Options> optionsOf,
      List<?> found,
      Candidates candidates,
      Indexing indexing) {
    LooseIndex index = new LooseIndex(found, candidates, indexing);
    index.entriesLeft = (long) MOST_ENTRIES * (wanted.size() + found.size());
    List<Integer> open =
        IntStream.range(0, wanted.size()).filter(candidates::hasChoice).boxed().toList();
    open.forEach(
        e -> index.keysOf.put(e, index.keys.looseKeysOf(wanted.get(e), optionsOf.apply(e))));
    for (int nth = 0; nth < MOST_KEYS && !open.isEmpty(); nth++) {
      open = index.splitBy(nth, open);
    }
  }

  private record Group(int bucket, LooseKey key) {}

  /** Returns the expected items that a further key could help. */
  private List<Integer> splitBy(int nth, List<Integer> open) {
    Map<Group, List<Integer>> groups = new LinkedHashMap<>();
    List<Integer> left =
        open.stream().filter(e -> keysOf(e).size() > nth && candidates.hasChoice(e)).toList();
    left.forEach(
        e ->
            groups
                .computeIfAbsent(
                    new Group(candidates.bucketOf(e), keysOf(e).get(nth).key()),
                    group -> new ArrayList<>())
                .add(e));
    groups.forEach(
        (group, expected) -> {
          if (expected.size() > FEW && entriesLeft > 0) {
            split(group, expected, nth);
          }
        });
    return left;
  }

  private List<LooseKey.Hashed> keysOf(int e) {
    return keysOf.getOrDefault(e, List.of());
  }

  private void split(Group group, List<Integer> expected, int nth) {
    Map<Long, Integer> buckets = new HashMap<>();
    expected.forEach(
        e ->
            candidates.assign(
                e,
                buckets.computeIfAbsent(
                    keysOf(e).get(nth).hash(), hash -> candidates.newBucket())));
    int[] actual = candidates.itemsIn(group.bucket);
    for (int i = actual.length - 1; i >= 0; i--) {
      for (long hash : group.key.hashesOf(found.get(actual[i]), keys)) {
        Integer bucket = buckets.get(hash);
        if (bucket != null
            && (candidates.first(bucket) == Candidates.END
                || candidates.item(candidates.first(bucket)) != actual[i])) {
          candidates.prepend(bucket, actual[i]);
          entriesLeft--;
        }
      }
    }
  }
}
