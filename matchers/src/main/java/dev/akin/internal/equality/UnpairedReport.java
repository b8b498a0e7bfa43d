package dev.akin.internal.equality;

import dev.akin.internal.options.KeyAndValue;
import dev.akin.internal.pairing.Candidates;
import dev.akin.internal.pairing.Pairing;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Shape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reports what a pairing left over: each expected item beside its nearest miss, then the extras.
 */
final class UnpairedReport {

  private final UnorderedFrame frame;
  private final List<?> wanted;
  private final List<?> found;
  private final Candidates candidates;
  private final Pairing pairing;
  private final boolean exact;
  private final BitSet free = new BitSet();
  private int next;

  // Entries have paths of their own, and are no part of it.
  private final MissingAndExtra missingAndExtra;

  /** Where the findings for the last nearest miss begin; -1 if there is none to round off. */
  private int nearMissMark = -1;

  UnpairedReport(
      UnorderedFrame frame,
      List<?> wanted,
      List<?> found,
      Candidates candidates,
      Pairing pairing,
      boolean exact) {
    this.frame = frame;
    this.wanted = wanted;
    this.found = found;
    this.candidates = candidates;
    this.pairing = pairing;
    this.exact = exact;
    this.missingAndExtra = new MissingAndExtra(frame.actual, found, exact ? wanted.size() : -1);
    for (int a = 0; a < found.size(); a++) {
      free.set(a, !pairing.isTaken(a));
    }
  }

  /** As {@link Frame#advance}. */
  boolean advance(Walk walk) {
    Report report = walk.report();
    if (nearMissMark >= 0) {
      Object item = wanted.get(next - 1);
      if (!(item instanceof KeyAndValue)) {
        report.note(
            nearMissMark,
            () ->
                "no item is "
                    + (Shape.of(item).isMatcher() ? "" : "equal to ")
                    + ValuePrinter.of(item, 120)
                    + "; this one is the nearest");
      }
      nearMissMark = -1;
    }
    while (next < wanted.size()) {
      int e = next++;
      if (pairing.partnerOf(e) != Pairing.NONE) {
        continue;
      }
      boolean explains = walk.explains(report.count());
      int nearest = explains ? nearestTo(e, walk) : -1;
      if (nearest >= 0) {
        free.clear(nearest);
        nearMissMark = report.count();
        frame.visit(e, nearest, walk);
        return false;
      }
      frame.pointAt(-1);
      Object item = frame.optionsOf(e).expecting(wanted.get(e));
      boolean taken = explains && fitsATakenItem(e, walk);
      if (!(item instanceof KeyAndValue)) {
        missingAndExtra.lacks(report.count(), item, -1, taken);
      }
      walk.add(missing(item, taken));
    }
    for (int a = free.nextSetBit(0); exact && a >= 0; a = free.nextSetBit(a + 1)) {
      frame.pointAt(a);
      Object item = found.get(a);
      if (!(item instanceof KeyAndValue)) {
        missingAndExtra.has(report.count(), a, 1);
      }
      walk.add(
          item instanceof KeyAndValue entry
              ? Finding.extra("entry", entry.value())
                  .under(new Step.Key(entry.key()))
                  .withNote(KeyAndValue.keyNote(entry.key()))
              : Finding.extra("item", item));
    }
    missingAndExtra.summarize(report, frame.pathToWhole());
    return true;
  }

  private int nearestTo(int e, Walk walk) {
    if (wanted.get(e) instanceof KeyAndValue entry) {
      return free.stream()
          .filter(
              a ->
                  walk.trials()
                      .probe(
                          entry.key(),
                          ((KeyAndValue) found.get(a)).key(),
                          frame.options.forKey(entry.key())))
          .findFirst()
          .orElse(-1);
    }
    return walk.trials().nearest(wanted.get(e), frame.optionsOf(e), found, free.stream());
  }

  private boolean fitsATakenItem(int e, Walk walk) {
    return Arrays.stream(candidates.itemsIn(candidates.bucketOf(e)))
        .anyMatch(
            a ->
                pairing.isTaken(a)
                    && walk.trials().probe(wanted.get(e), found.get(a), frame.optionsOf(e)));
  }

  private Finding missing(@Nullable Object item, boolean fitsTaken) {
    if (item instanceof KeyAndValue entry) {
      return Finding.missing(entry.value())
          .under(new Step.Key(entry.key()))
          .withNote(KeyAndValue.keyNote(entry.key()));
    }
    Object shown = frame.actual instanceof Collection ? frame.actual : found;
    return Finding.of(
            Finding.Side.EXPECTED,
            () ->
                new Facts(
                    "an item "
                        + (Shape.of(item).isMatcher() ? "that is " : "equal to ")
                        + ValuePrinter.of(item),
                    ValuePrinter.of(shown),
                    ""))
        .withNote(
            () -> MissingAndExtra.hint(item, fitsTaken, found, Items.isOrdered(frame.actual)));
  }
}
