package dev.akin.internal.index;

import dev.akin.internal.guard.Nesting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The hash of one value. Parts that lead to no cycle are summed in whole; the others stay as links,
 * and are followed to a fixed depth, which is the same however a cycle is unrolled.
 */
final class HashNode {
  private static final int NEAR = 6;

  /** Further than trials can nest, with a container between each two objects. */
  private static final int FAR = 2 * Nesting.LIMIT;

  /** No hash is even, apart from {@link Fingerprints#OPEN}. */
  private static final long UNKNOWN = 2;

  private record Link(long label, HashNode node) {}

  boolean finished;
  private long sum;
  private boolean holdsMatcher;
  private List<Link> cyclic = List.of();
  private long @Nullable [] byDepth;
  private long far = UNKNOWN;
  private long lastRound;

  HashNode(long seed) {
    this.sum = seed;
  }

  void add(long label, long hash) {
    holdsMatcher |= label == Fingerprints.OPEN || hash == Fingerprints.OPEN;
    sum += Fingerprints.mix(label, hash);
  }

  void add(long label, HashNode part) {
    if (part.finished && part.cyclic.isEmpty()) {
      add(label, part.own());
    } else {
      holdsMatcher |= label == Fingerprints.OPEN;
      cyclic = cyclic.isEmpty() ? new ArrayList<>() : cyclic;
      cyclic.add(new Link(label, part));
    }
  }

  /** Without the links. */
  long own() {
    return holdsMatcher ? Fingerprints.OPEN : Fingerprints.odd(sum);
  }

  long near() {
    return hash(NEAR);
  }

  private long hash(int depth) {
    if (holdsMatcher || depth == 0 || cyclic.isEmpty()) {
      return own();
    }
    if (byDepth == null) {
      byDepth = new long[NEAR + 1];
      Arrays.fill(byDepth, UNKNOWN);
    }
    long[] known = byDepth;
    if (known[depth] == UNKNOWN) {
      known[depth] = withLinks(node -> node.hash(depth - 1));
    }
    return known[depth];
  }

  private long withLinks(ToLongFunction<HashNode> hashes) {
    HashNode whole = new HashNode(sum);
    whole.holdsMatcher = holdsMatcher;
    cyclic.forEach(link -> whole.add(link.label(), hashes.applyAsLong(link.node())));
    return whole.own();
  }

  /** Works out the hashes of all that this leads to, in rounds that each look one link further. */
  long far() {
    if (far == UNKNOWN && !cyclic.isEmpty()) {
      List<HashNode> reached = new ArrayList<>(List.of(this));
      Set<HashNode> seen = new HashSet<>(reached);
      for (int i = 0; i < reached.size(); i++) {
        HashNode node = reached.get(i);
        node.far = node.own();
        node.cyclic.stream().map(Link::node).filter(seen::add).forEach(reached::add);
      }
      for (int round = 0; round < FAR; round++) {
        reached.forEach(node -> node.lastRound = node.far);
        reached.forEach(node -> node.far = node.withLinks(linked -> linked.lastRound));
      }
    }
    return cyclic.isEmpty() ? own() : far;
  }
}
