package dev.akin.internal.equality;

import dev.akin.internal.pairing.Alignment;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Notation;
import dev.akin.internal.result.Finding;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the stretches in which two lined-up sequences differ. */
final class GapsFrame extends Frame {
  /** More missing or extra items in a row than this are one finding. */
  private static final int MOST_LISTED = 4;

  private final List<?> wanted;
  private final List<?> found;
  private final Deque<Alignment.Gap> gaps;
  private final MissingAndExtra missingAndExtra;
  private int offset;
  private int current;

  /** The actual item that is being compared, if there is one. */
  private @Nullable Object item;

  /** Typed as a Frame, so that verifying its callers does not load this class on a first check. */
  static Frame of(ListFrame whole, List<?> wanted, List<?> found, List<Alignment.Gap> gaps) {
    return new GapsFrame(whole, wanted, found, gaps);
  }

  private GapsFrame(ListFrame whole, List<?> wanted, List<?> found, List<Alignment.Gap> gaps) {
    super(whole.expected, whole.actual, whole.options);
    this.wanted = wanted;
    this.found = found;
    this.gaps = new ArrayDeque<>(gaps);
    this.entered = true;
    this.missingAndExtra =
        new MissingAndExtra(actual, found, options.comparesSize() ? wanted.size() : -1);
  }

  @Override
  boolean advance(Walk walk) {
    while (walk.isAt(this)) {
      Alignment.Gap gap = gaps.peek();
      if (gap == null) {
        missingAndExtra.summarize(walk.report(), pathToWhole());
        return true;
      } else if (offset == gap.width()) {
        gaps.pop();
        offset = 0;
      } else {
        offset += compare(gap, walk);
      }
    }
    return false;
  }

  /** Compares what is next in a gap, and returns how many positions that took. */
  private int compare(Alignment.Gap gap, Walk walk) {
    int e = gap.expected() + offset;
    current = gap.actual() + offset;
    boolean isThere = offset < gap.actualCount();
    item = isThere ? found.get(current) : null;
    if (isThere && offset < gap.expectedCount()) {
      int both = Math.min(gap.expectedCount(), gap.actualCount()) - offset;
      int settled =
          Primitives.areComparedBy(this) ? Primitives.settle(this, e, current, both, walk) : 0;
      if (settled > 0) {
        return settled;
      }
      walk.visit(wanted.get(e), found.get(current), options.atIndex(e), Object.class);
      return 1;
    }
    int rest = gap.width() - offset;
    boolean asOne = rest > MOST_LISTED && options.comparesSize();
    int mark = walk.report().count();
    if (isThere) {
      missingAndExtra.has(mark, current, asOne ? rest : 1);
      add(
          asOne
              ? Finding.extra("items", stretch(found, current, rest))
              : Finding.extra("item", found.get(current)),
          walk);
    } else if (options.comparesSize() || !options.atIndex(e).checksNothing()) {
      current = e;
      for (int i = e; i < e + (asOne ? rest : 1); i++) {
        missingAndExtra.lacks(mark, options.atIndex(i).expecting(wanted.get(i)), i, false);
      }
      add(
          Finding.missing(
              asOne ? stretch(wanted, e, rest) : options.atIndex(e).expecting(wanted.get(e))),
          walk);
    }
    return asOne ? rest : 1;
  }

  private static Described stretch(List<?> items, int from, int count) {
    return out -> out.text(count + " items: ").values(items.subList(from, from + count), ", ");
  }

  private void add(Finding finding, Walk walk) {
    int size = wanted.size();
    int actualSize = found.size();
    walk.add(
        finding.withNote(
            () ->
                size == actualSize
                    ? ""
                    : Notation.count(actualSize, "item") + " in all, not " + size));
  }

  @Override
  Step step() {
    return new Step.Index(current, item);
  }
}
