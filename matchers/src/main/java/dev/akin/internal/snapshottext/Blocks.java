package dev.akin.internal.snapshottext;

import dev.akin.internal.stored.Block;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a block. A block costs some hundred bytes besides its text, so parts that are single
 * lines can be kept as one text, from which their blocks are made as they are read.
 */
final class Blocks extends AbstractList<Block> {
  private List<Block> blocks = new ArrayList<>(0);
  private boolean nested;
  private @Nullable String packed;
  private Function<String, Block> unpack = Block::new;

  /** A part for each line of a text. */
  static Blocks ofLines(String text, Function<String, Block> unpack) {
    Blocks lines = new Blocks();
    lines.packed = text;
    lines.unpack = unpack;
    return lines;
  }

  /** Hears that one of the parts has parts of its own. */
  void nest() {
    nested = true;
  }

  /**
   * Packs the parts if all are single lines, which then lose their own paths. Returns how many it
   * has packed.
   */
  int pack() {
    int count = nested ? 0 : blocks.size();
    if (count > 0) {
      packed = blocks.stream().map(block -> block.head).collect(Collectors.joining("\n"));
      blocks = List.of();
    }
    return count;
  }

  private Stream<Block> unpacked(String text) {
    return Stream.iterate(0, start -> start <= text.length(), start -> endOfLine(text, start) + 1)
        .map(start -> unpack.apply(text.substring(start, endOfLine(text, start))));
  }

  private static int endOfLine(String text, int start) {
    int end = text.indexOf('\n', start);
    return end < 0 ? text.length() : end;
  }

  @Override
  public Iterator<Block> iterator() {
    return packed == null ? blocks.iterator() : unpacked(packed).iterator();
  }

  @Override
  public boolean isEmpty() {
    return packed == null && blocks.isEmpty();
  }

  @Override
  public int size() {
    return packed == null ? blocks.size() : (int) unpacked(packed).count();
  }

  @Override
  public Block get(int index) {
    return packed == null
        ? blocks.get(index)
        : unpacked(packed).skip(index).findFirst().orElseThrow();
  }

  @Override
  public boolean add(Block block) {
    return blocks.add(block);
  }

  @Override
  public void sort(@Nullable Comparator<? super Block> order) {
    blocks.sort(order);
  }

  @Override
  public void clear() {
    blocks.clear();
  }
}
