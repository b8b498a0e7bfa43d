package dev.akin.internal.stored;

import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.path.MemberPath;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value's lines: a head, the blocks indented below it, and a last line if it has any. */
public final class Block implements Comparable<Block> {
  /** JSON's members go by their names, and only then by their lines. */
  public static final Comparator<Block> ORDER =
      Comparator.<Block, String>comparing(block -> block.name)
          .thenComparing(Comparator.naturalOrder());

  public final String head;
  private final String tail;
  private final List<Block> parts;

  /** Whether commas stand between the parts. */
  public boolean commas;

  /** For a member of a JSON object, its name. */
  public String name = "";

  /** Where in the value it is; null for a line of a text or of bytes. */
  public @Nullable MemberPath path;

  public Block(String line) {
    this(line, List.of(), "");
  }

  public Block(String head, List<Block> parts, String tail) {
    this.head = head;
    this.parts = parts;
    this.tail = tail;
  }

  public String text() {
    StringBuilder out = new StringBuilder();
    Lines lines = new Lines(this);
    for (String line = lines.next(); line != null; line = lines.next()) {
      out.append(out.isEmpty() ? "" : "\n").append("  ".repeat(lines.depth)).append(line);
    }
    return out.toString();
  }

  /** The place that a line, counted from 0, belongs to. */
  public MemberPath pathOf(int line) {
    Lines lines = new Lines(this);
    for (int at = 0; at <= line; at++) {
      if (lines.next() == null) {
        return MemberPath.ROOT;
      }
    }
    return lines.path;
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
    MemberPath path = MemberPath.ROOT;

    Lines(Block root) {
      this.root = root;
    }

    @Nullable String next() {
      if (root == null && open.isEmpty()) {
        return null;
      }
      boolean closes = root == null && !open.element().getValue().hasNext();
      Block block =
          root != null ? root : closes ? open.pop().getKey() : open.element().getValue().next();
      root = null;
      depth = open.size();
      path = requireNonNullElse(block.path, path);
      if (closes || block.parts.isEmpty()) {
        boolean comma =
            !open.isEmpty()
                && open.element().getKey().commas
                && open.element().getValue().hasNext();
        return (closes ? "" : block.head) + block.tail + (comma ? "," : "");
      }
      open.push(Map.entry(block, block.parts.iterator()));
      return block.head;
    }
  }
}
