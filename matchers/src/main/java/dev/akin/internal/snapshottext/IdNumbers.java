package dev.akin.internal.snapshottext;

import dev.akin.core.CheckException;
import dev.akin.internal.stored.Block;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Numbers a snapshot's ids as they first appear, in a way that does not depend on their values.
 * Items of a set that differ only in their ids are first put in order by where else those ids
 * stand. That order is stored, so the hashes here are a part of the format and must not change.
 */
final class IdNumbers {
  /**
   * Stands for an id until it has its number. Text of the user's has its control characters
   * escaped.
   */
  static final String MARK = "\0";

  private static final int MOST_STEPS = 50_000_000;

  /** An id, with a colour that sums up the places at which it stands. */
  private static final class Id {
    long colour;
    long places;
    int number;
    int first = -1;
    int last;
  }

  /** A block, with the ids in its first line, and hashes of all that is in it and around it. */
  private static final class Node {
    final Block block;
    final List<Id> ids;
    final List<Node> parts = new ArrayList<>(0);
    List<Block> blocks = List.of();
    boolean sorted;
    long inside;
    long around;
    int position;
    int size;

    Node(Block block, List<Id> ids) {
      this.block = block;
      this.ids = ids;
    }
  }

  private final Map<List<?>, Id> ids = new HashMap<>();
  private final IdentityHashMap<Block, Node> nodes = new IdentityHashMap<>();
  private final List<Id> pending = new ArrayList<>();

  /** Returns the mark for an id, which belongs to the next block. */
  String mark(int space, String text) {
    pending.add(ids.computeIfAbsent(List.of(space, text), key -> new Id()));
    return MARK;
  }

  /** Hears that the marks since the last block are not written after all. */
  void dropMarks() {
    pending.clear();
  }

  void added(Block block) {
    if (!pending.isEmpty()) {
      nodes.put(block, new Node(block, List.copyOf(pending)));
      pending.clear();
    }
  }

  /**
   * Hears of the list that will hold a block's parts, and that may be put in another order here.
   */
  void opened(Block block, List<Block> blocks, boolean sorted) {
    Node node = nodeOf(block);
    node.blocks = blocks;
    node.sorted = sorted;
  }

  private Node nodeOf(Block block) {
    return nodes.computeIfAbsent(block, plain -> new Node(plain, List.of()));
  }

  /** The text of a whole value, with a number for each mark. */
  String textOf(Block whole) {
    Node root = nodeOf(whole);
    List<Node> all = new ArrayList<>(List.of(root));
    for (int i = 0; i < all.size(); i++) {
      Node node = all.get(i);
      node.blocks.forEach(block -> node.parts.add(nodeOf(block)));
      all.addAll(node.parts);
    }
    colour(all);
    for (int i = all.size() - 1; i >= 0; i--) {
      putInOrder(all.get(i));
    }
    List<Node> inOrder = place(all);
    requireNoOpenOrder(inOrder);
    return numbered(whole.text(), inOrder.stream().flatMap(node -> node.ids.stream()).iterator());
  }

  /** Refines the colours until they tell no more ids apart. Parents come before their parts. */
  private void colour(List<Node> all) {
    long colours = 1;
    for (long before = 0, steps = 0; before < colours; steps += all.size()) {
      if (steps > MOST_STEPS) {
        throw new CheckException(
            "numbering the ids of items that look alike takes more than the limit of 50,000,000 steps; give the items an order");
      }
      hashInsides(all);
      for (Node node : all) {
        for (int i = 0; i < node.parts.size(); i++) {
          node.parts.get(i).around = mix(mix(node.around, node.inside), node.sorted ? -1 : i);
        }
        for (int i = 0; i < node.ids.size(); i++) {
          node.ids.get(i).places += mix(mix(node.around, node.inside), i);
        }
      }
      for (Id id : ids.values()) {
        id.colour = mix(id.colour, id.places);
        id.places = 0;
      }
      before = colours;
      colours = ids.values().stream().mapToLong(id -> id.colour).distinct().count();
    }
    hashInsides(all);
  }

  private static void hashInsides(List<Node> all) {
    for (int i = all.size() - 1; i >= 0; i--) {
      Node node = all.get(i);
      long hash = node.block.head.chars().asLongStream().reduce(0, IdNumbers::mix);
      for (Id id : node.ids) {
        hash = mix(hash, id.colour);
      }
      node.size = 1;
      for (Node part : node.parts) {
        hash = node.sorted ? hash + mix(0, part.inside) : mix(hash, part.inside);
        node.size += part.size;
      }
      node.inside = hash;
    }
  }

  private static long mix(long a, long b) {
    long mixed = (((a + 1) * 0x9E3779B97F4A7C15L) ^ b) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 31);
  }

  private static void putInOrder(Node node) {
    if (node.sorted) {
      node.parts.sort(
          Comparator.<Node, Block>comparing(part -> part.block, Block.ORDER)
              .thenComparingLong(part -> part.inside));
      node.blocks.clear();
      node.parts.forEach(part -> node.blocks.add(part.block));
    }
  }

  /**
   * Returns the nodes in the order of their lines, and notes where each id first and last stands.
   */
  private static List<Node> place(List<Node> all) {
    for (Node node : all) {
      int next = node.position + 1;
      for (Node part : node.parts) {
        part.position = next;
        next += part.size;
      }
    }
    List<Node> inOrder =
        all.stream().sorted(Comparator.comparingInt(node -> node.position)).toList();
    for (Node node : inOrder) {
      for (Id id : node.ids) {
        id.first = id.first < 0 ? node.position : id.first;
        id.last = node.position;
      }
    }
    return inOrder;
  }

  /**
   * Two items that nothing tells apart give one text in either order only if each id in them is
   * either one of a kind, or stands nowhere else.
   */
  private void requireNoOpenOrder(List<Node> inOrder) {
    Map<Long, Long> alike =
        ids.values().stream()
            .collect(Collectors.groupingBy(id -> id.colour, Collectors.counting()));
    for (Node node : inOrder) {
      for (int i = 1; node.sorted && i < node.parts.size(); i++) {
        Node item = node.parts.get(i);
        Node before = node.parts.get(i - 1);
        if (item.inside == before.inside
            && (sharesAnId(item, inOrder, alike) || sharesAnId(before, inOrder, alike))) {
          throw new CheckException(
              String.valueOf(node.block.path),
              "its items have no order and look alike but for ids that stand elsewhere too, so their numbers would depend on their values; store the items as a list, or mask those ids",
              null);
        }
      }
    }
  }

  private static boolean sharesAnId(Node item, List<Node> inOrder, Map<Long, Long> alike) {
    int end = item.position + item.size;
    return inOrder.subList(item.position, end).stream()
        .flatMap(part -> part.ids.stream())
        .anyMatch(
            id ->
                alike.getOrDefault(id.colour, 0L) > 1
                    && (id.first < item.position || id.last >= end));
  }

  private static String numbered(String text, Iterator<Id> inOrder) {
    StringBuilder out = new StringBuilder();
    int count = 0;
    int from = 0;
    for (int at = text.indexOf(MARK); at >= 0; at = text.indexOf(MARK, from)) {
      Id id = inOrder.next();
      id.number = id.number == 0 ? ++count : id.number;
      out.append(text, from, at).append("<id ").append(id.number).append('>');
      from = at + 1;
    }
    return out.append(text, from, text.length()).toString();
  }
}
