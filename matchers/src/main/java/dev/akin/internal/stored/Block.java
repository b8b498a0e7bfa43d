package dev.akin.internal.stored;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value's lines: a head, the blocks indented below it, and a last line if it has any. */
final class Block implements Comparable<Block> {
  final String head;
  final String tail;
  final List<Block> parts;

  Block(String line) {
    this(line, List.of(), "");
  }

  Block(String head, List<Block> parts, String tail) {
    this.head = head;
    this.parts = parts;
    this.tail = tail;
  }

  String text() {
    StringBuilder out = new StringBuilder();
    Lines lines = new Lines(this);
    for (String line = lines.next(); line != null; line = lines.next()) {
      out.append(out.isEmpty() ? "" : "\n").append("  ".repeat(lines.depth)).append(line);
    }
    return out.toString();
  }

  /** Orders by the lines, and reads only as far as the first that differs. */
  @Override
  public int compareTo(Block other) {
    Lines mine = new Lines(this);
    Lines theirs = new Lines(other);
    while (true) {
      String a = mine.next();
      String b = theirs.next();
      if (a == null || b == null || !a.equals(b)) {
        return (a == null || b == null) ? Boolean.compare(a != null, b != null) : a.compareTo(b);
      }
    }
  }

  /** Goes through the lines on a stack of its own. */
  private static final class Lines {
    private final Deque<Map.Entry<Block, Iterator<Block>>> open = new ArrayDeque<>(2);
    private @Nullable Block root;
    int depth;

    Lines(Block root) {
      this.root = root;
    }

    @Nullable String next() {
      Block block = root;
      root = null;
      if (block == null && open.isEmpty()) {
        return null;
      } else if (block == null && !open.element().getValue().hasNext()) {
        depth = open.size() - 1;
        return open.pop().getKey().tail;
      }
      block = block == null ? open.element().getValue().next() : block;
      depth = open.size();
      if (block.parts.isEmpty()) {
        return block.head + block.tail;
      }
      open.push(Map.entry(block, block.parts.iterator()));
      return block.head;
    }
  }
}
