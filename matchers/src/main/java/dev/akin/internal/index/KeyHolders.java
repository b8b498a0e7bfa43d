package dev.akin.internal.index;

import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.options.Entries;
import dev.akin.internal.options.Options;
import dev.akin.internal.value.StandIns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the actual items that have some key, so that many expected items, each about another key,
 * do not each have to read all of them.
 */
final class KeyHolders {
  private static final int FEW = 8;

  /** The items that have each key at one place, and those of which that cannot be told. */
  private record Holders(Map<@Nullable Object, List<Integer>> byKey, List<Integer> others) {}

  private final List<?> found;
  private final int[] among;
  private final Indexing indexing;
  private final Map<IndexKeys.@Nullable Route, Holders> byPlace = new HashMap<>();

  KeyHolders(List<?> found, int[] among, Indexing indexing) {
    this.found = found;
    this.among = among;
    this.indexing = indexing;
  }

  /** Items, in order, among which are all that have something at each of these keys. */
  int[] of(List<IndexKeys.IndexKey> keys) {
    int[] fewest = among;
    for (IndexKeys.IndexKey key : keys) {
      fewest = along(key.route(), fewest);
    }
    return fewest;
  }

  private int[] along(IndexKeys.@Nullable Route route, int[] soFar) {
    int[] fewest = route == null ? soFar : along(route.before(), soFar);
    if (route == null
        || fewest.length <= FEW
        || !(route.reader() instanceof IndexKeys.KeyReader reader)) {
      return fewest;
    }
    Holders holders = byPlace.computeIfAbsent(route.before(), this::holdersAt);
    List<Integer> withKey = holders.byKey.getOrDefault(reader.key(), List.of());
    return withKey.size() + holders.others.size() >= fewest.length
        ? fewest
        : Stream.concat(withKey.stream(), holders.others.stream())
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
  }

  private Holders holdersAt(IndexKeys.@Nullable Route place) {
    Holders holders = new Holders(new HashMap<>(), new ArrayList<>());
    for (int item : among) {
      Object owner = IndexKeys.Route.follow(place, found.get(item), indexing);
      Entries entries =
          owner instanceof Map && StandIns.of(owner) == owner
              ? Entries.of(owner, Options.STRICT)
              : null;
      if (entries != null && entries.hasPlainKeys()) {
        for (int at = 0; at < entries.size(); at++) {
          holders.byKey.computeIfAbsent(entries.key(at), key -> new ArrayList<>(1)).add(item);
        }
      } else if (owner != null && owner != NamedMembers.MISSING) {
        holders.others.add(item);
      }
    }
    return holders;
  }
}
