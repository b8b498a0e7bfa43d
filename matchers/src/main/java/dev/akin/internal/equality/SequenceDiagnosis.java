package dev.akin.internal.equality;

import dev.akin.internal.print.BytesContrast;
import dev.akin.internal.print.ItemsContrast;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the one cause of all the differences between two sequences, where there is one. */
final class SequenceDiagnosis {
  private static final int MOST_MOVED = 200_000;

  private SequenceDiagnosis() {}

  /** Lets a hex window stand for the findings since a mark, and returns whether these are bytes. */
  static boolean ofBytes(Frame frame, int mark, Walk walk) {
    if (frame.expected instanceof byte[] wanted
        && frame.actual instanceof byte[] found
        && !frame.options.hasRules()) {
      walk.report().summarize(mark, frame.pathToWhole(), () -> BytesContrast.of(wanted, found));
      return true;
    }
    return false;
  }

  /** Says so if the items at the differing positions are the same ones in another order. */
  static void ofOrder(
      Frame frame, List<?> wanted, List<?> found, BitSet differing, int mark, Walk walk) {
    int count = differing.cardinality();
    if (count < 2 || count > MOST_MOVED || !walk.explains(mark) || !frame.options.comparesSize()) {
      return;
    }
    List<?> moved = differing.stream().mapToObj(wanted::get).toList();
    List<?> there = differing.stream().mapToObj(found::get).toList();
    boolean reversed =
        walk.trials()
            .holdApart(new ListFrame(wanted, found, wanted, reversed(found), frame.options));
    if (reversed
        || walk.trials()
            .holdApart(UnorderedFrame.of(moved, there, moved, there, true, frame.options))) {
      walk.report()
          .summarize(
              mark,
              frame.pathToWhole(),
              () ->
                  ItemsContrast.reordered(
                      wanted, found, differing.nextSetBit(0), reversed && wanted.size() > 2));
    }
  }

  private static List<?> reversed(List<?> items) {
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int index) {
        return items.get(items.size() - 1 - index);
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }
}
