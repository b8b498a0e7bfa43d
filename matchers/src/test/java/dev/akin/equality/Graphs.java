package dev.akin.equality;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the same object graph, cycles and shared parts included, each time from one seed. */
final class Graphs {
  /** Has no equals, so sets and maps hold it by identity. */
  static final class Node {
    Object left;
    Object right;
  }

  record Pair(Object first, Object second) {}

  private final Random random;
  private final int changedLeaf;
  private final List<Node> nodes = new ArrayList<>();
  final Object root;
  int leaves;

  /** Builds a graph in which one leaf, by number, is changed; -1 for none. */
  Graphs(long seed, int changedLeaf) {
    this.random = new Random(seed);
    this.changedLeaf = changedLeaf;
    this.root = new Pair(value(5), leaf());
  }

  private Object leaf() {
    int number = random.nextInt(3);
    Object leaf =
        Arrays.asList(
                number,
                (long) number,
                "s" + number,
                null,
                BigDecimal.valueOf(number),
                DayOfWeek.of(number + 1))
            .get(random.nextInt(6));
    return leaves++ == changedLeaf ? "changed" : leaf;
  }

  private Object value(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(11)) {
      case 0 -> leaf();
      case 1 -> values(depth);
      case 2 -> values(depth).toArray();
      case 3 -> {
        Set<Object> set = Collections.newSetFromMap(new IdentityHashMap<>());
        values(depth).forEach(item -> set.add(new Pair(item, 0)));
        yield set;
      }
      case 4 -> {
        Map<String, Object> map = new HashMap<>();
        values(depth).forEach(item -> map.put("k" + map.size(), item));
        yield map;
      }
      case 5 -> Optional.of(new Pair(value(depth - 1), leaf()));
      case 6 -> Map.of(node(depth), new Pair(value(depth - 1), 0));
      case 7 -> nodes.isEmpty() ? leaf() : nodes.get(random.nextInt(nodes.size()));
      default -> node(depth);
    };
  }

  private List<Object> values(int depth) {
    return Stream.generate(() -> value(depth - 1))
        .limit(random.nextInt(4))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Node node(int depth) {
    Node node = new Node();
    nodes.add(node);
    node.left = value(depth - 1);
    node.right = value(depth - 1);
    return node;
  }
}
