package dev.akin.internal.equality;

import dev.akin.internal.pairing.Alignment;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Notation;
import dev.akin.internal.value.Step;
import dev.akin.internal.verdict.Finding;
import dev.akin.internal.verdict.Report;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares two sequences in order. Once they are known to differ, it lines them up to say how. */
final class ListFrame extends Frame {
  /** Fewer equal leaves than this are compared again, where they are shared, and not remembered. */
  static final int SMALL = 16;

  /** So many differing items suggest a shift, and more missing or extra ones are one finding. */
  private static final int MANY = 4;

  private final List<?> wanted;
  private final List<?> found;

  // Position by position, while the sizes agree.
  private int current = -1;
  private int findingsBefore;
  private int assumptionsBefore;
  private int findingsAtLastItem;
  private int differingItems;

  // Gap by gap, once they are lined up.
  private @Nullable Iterator<Alignment.Gap> gaps;
  private Alignment.@Nullable Gap gap;
  private int offset;

  ListFrame(Object expected, Object actual, List<?> wanted, List<?> found, Rules rules) {
    super(expected, actual, rules);
    this.wanted = wanted;
    this.found = found;
  }

  @Override
  boolean advance(Walk walk) {
    if (gaps != null) {
      return advanceThrough(gaps, walk);
    }
    Report report = walk.report();
    int size = wanted.size();
    if (current < 0) {
      if (((size > SMALL || size != found.size()) && !walk.enter()) || areSamePrimitives()) {
        return true;
      }
      findingsBefore = report.count();
      findingsAtLastItem = findingsBefore;
      assumptionsBefore =
          walk.assumptions() + (entered || rules.hasPaths() ? 0 : 1); // its own pair comes next

      if (size != found.size()) {
        return startOnUnequalSizes(walk);
      }
    }

    while (true) {
      differingItems += report.count() > findingsAtLastItem ? 1 : 0;
      findingsAtLastItem = report.count();
      if (++current == size) {
        return differingItems < MANY || size < 2 * MANY || realign(walk);
      } else if (!walk.visit(
          wanted.get(current), found.get(current), rules.atIndex(current), Object.class)) {
        return false;
      }
    }
  }

  private boolean areSamePrimitives() {
    return expected.getClass().isArray()
        && !(expected instanceof Object[])
        && !rules.isTailored()
        && Objects.deepEquals(expected, actual);
  }

  private boolean startOnUnequalSizes(Walk walk) {
    int size = wanted.size();
    List<Alignment.Gap> plan =
        List.of(
            new Alignment.Gap(
                0, size, 0, rules.comparesSize() ? found.size() : Math.min(size, found.size())));
    if (rules.comparesSize()) {
      if (!walk.fail()) {
        return false;
      } else if (walk.explains(findingsBefore)) {
        plan = align(walk);
      }
    }
    gaps = plan.iterator();
    return false;
  }

  /**
   * Replaces many differences by a few, where an item was dropped in one place and added in
   * another.
   */
  private boolean realign(Walk walk) {
    if (!walk.explains(findingsBefore) || rules.hasPaths()) {
      return true;
    }
    walk.forgetSince(assumptionsBefore);
    List<Alignment.Gap> plan = align(walk);
    if (plan.stream().mapToInt(Alignment.Gap::width).sum() >= differingItems) {
      return true;
    }
    walk.report().dropFrom(findingsBefore);
    gaps = plan.iterator();
    return false;
  }

  private List<Alignment.Gap> align(Walk walk) {
    return Alignment.gaps(
        wanted.size(),
        found.size(),
        (e, a) -> walk.probe(wanted.get(e), found.get(a), rules.atIndex(e)));
  }

  private boolean advanceThrough(Iterator<Alignment.Gap> rest, Walk walk) {
    Alignment.Gap now = gap;
    if (now == null || offset >= now.width()) {
      gap = rest.hasNext() ? rest.next() : null;
      offset = 0;
      return gap == null;
    }
    int e = now.expected() + offset;
    current = now.actual() + offset;
    if (offset < Math.min(now.expectedCount(), now.actualCount())) {
      offset++;
      walk.visit(wanted.get(e), found.get(current), rules.atIndex(e), Object.class);
      return false;
    }
    int run = now.width() - offset > MANY && rules.comparesSize() ? now.width() - offset : 1;
    offset += run;
    if (now.actualCount() > now.expectedCount()) {
      walk.add(
          withSizes(
              Finding.extra(
                  run == 1 ? "item" : "items",
                  run == 1 ? found.get(current) : stretch(found, current, run))));
    } else if (rules.comparesSize() || !rules.atIndex(e).skips()) {
      current = e;
      walk.add(
          withSizes(
              Finding.missing(
                  run == 1 ? rules.atIndex(e).expecting(wanted.get(e)) : stretch(wanted, e, run))));
    }
    return false;
  }

  private static Described stretch(List<?> items, int from, int count) {
    return out -> out.text(count + " items: ").values(items.subList(from, from + count), ", ");
  }

  private Finding withSizes(Finding finding) {
    int size = wanted.size();
    int actualSize = found.size();
    return finding.withNote(
        () ->
            size == actualSize ? "" : Notation.count(actualSize, "item") + " in all, not " + size);
  }

  @Override
  @Nullable Step step() {
    return current < 0 ? null : new Step.Index(current);
  }
}
