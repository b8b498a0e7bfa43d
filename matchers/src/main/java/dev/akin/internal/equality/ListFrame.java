package dev.akin.internal.equality;

import dev.akin.internal.options.Options;
import dev.akin.internal.pairing.Alignment;
import dev.akin.internal.path.Step;
import dev.akin.internal.result.Report;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares two sequences in order. Once they are known to differ, it lines them up to say how. */
final class ListFrame extends Frame {
  /** A shorter sequence of equal leaves is not remembered. */
  private static final int LONG = 8;

  /** So many differing items suggest a shift. */
  private static final int MANY = 4;

  private final List<?> wanted;
  private final List<?> found;

  private int current = -1;
  private boolean finished;
  private int findingsBefore;
  private int assumptionsBefore;
  private int findingsAtLastItem;
  private int differingItems;
  private boolean primitive;

  /** The positions that differ, as long as a diagnosis is worth seeking. */
  private @Nullable BitSet differing;

  ListFrame(Object expected, Object actual, List<?> wanted, List<?> found, Options options) {
    super(expected, actual, options);
    this.wanted = wanted;
    this.found = found;
  }

  @Override
  boolean advance(Walk walk) {
    if (current < 0 && !finished) {
      start(walk);
    }
    Report report = walk.report();
    int size = wanted.size();
    while (walk.isAt(this)) {
      if (finished) {
        if (report.count() > findingsBefore) {
          diagnose(walk);
        }
        return true;
      }
      if (report.count() > findingsAtLastItem) {
        noteDifference(report);
      }
      if (primitive) {
        current += Primitives.settle(this, current + 1, current + 1, size - current - 1, walk);
        findingsAtLastItem = report.count();
      }
      if (++current < size) {
        walk.visit(wanted.get(current), found.get(current), options.atIndex(current), Object.class);
      } else {
        finished = true;
        if (differingItems >= MANY) {
          realign(walk);
        }
      }
    }
    return false;
  }

  private void start(Walk walk) {
    findingsBefore = walk.report().count();
    findingsAtLastItem = findingsBefore;
    primitive = Primitives.areComparedBy(this);
    if (wanted.size() != found.size()) {
      finished = true;
      if (walk.enter()) {
        compareUnequalSizes(walk);
      }
    } else if (wanted.size() < LONG || walk.enter()) {

      assumptionsBefore = walk.assumptions().count();
    }
  }

  private void noteDifference(Report report) {
    findingsAtLastItem = report.count();
    differingItems++;
    if (report.explains(findingsBefore)) {
      differing = differing == null ? new BitSet() : differing;
      differing.set(current);
    }
  }

  private void diagnose(Walk walk) {
    boolean sawAll = !(primitive && walk.report().isFull());
    if (walk.report().explains(findingsBefore)
        && !SequenceDiagnosis.ofBytes(this, findingsBefore, walk)
        && differing != null
        && sawAll) {
      SequenceDiagnosis.ofOrder(this, wanted, found, differing, findingsBefore, walk);
    }
  }

  private void compareUnequalSizes(Walk walk) {
    int size = wanted.size();
    if (!options.comparesSize()) {
      compareGaps(List.of(new Alignment.Gap(0, size, 0, Math.min(size, found.size()))), walk);
      return;
    }
    walk.failOutright();
    compareGaps(
        walk.explains(findingsBefore)
            ? align(walk)
            : List.of(new Alignment.Gap(0, size, 0, found.size())),
        walk);
  }

  /** Replaces many differences by a few, where an item was dropped here and added there. */
  private void realign(Walk walk) {
    if (walk.explains(findingsBefore) && !options.hasPaths()) {
      walk.assumptions().forgetSince(assumptionsBefore);
      List<Alignment.Gap> gaps = align(walk);
      int before = primitive ? walk.report().count() - findingsBefore : differingItems;
      if (gaps.stream().mapToInt(Alignment.Gap::width).sum() < before) {
        walk.report().dropFrom(findingsBefore);
        compareGaps(gaps, walk);
      }
    }
  }

  private List<Alignment.Gap> align(Walk walk) {
    return Alignment.gaps(
        wanted.size(),
        found.size(),
        (e, a) -> walk.trials().probe(wanted.get(e), found.get(a), options.atIndex(e)));
  }

  private void compareGaps(List<Alignment.Gap> gaps, Walk walk) {
    walk.descend(GapsFrame.of(this, wanted, found, gaps));
  }

  @Override
  @Nullable Step step() {
    return current < 0 || finished
        ? null
        : new Step.Index(current, found.get(current), current == 0 ? null : found.get(current - 1));
  }
}
