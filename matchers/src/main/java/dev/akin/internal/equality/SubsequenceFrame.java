package dev.akin.internal.equality;

import dev.akin.internal.index.CandidateIndex;
import dev.akin.internal.options.Options;
import dev.akin.internal.pairing.Candidates;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the expected items in order among others. The first item that fits never spoils a later
 * choice, but for its ids.
 */
final class SubsequenceFrame extends Frame {
  private final List<?> wanted;
  private final List<?> found;
  private int next;
  private int firstFree;
  private int current = -1;
  private @Nullable IdPartners partners;
  private final Map<Integer, Integer> chosen = new LinkedHashMap<>();

  /** Typed as a Frame, so that verifying its callers does not load this class on a first check. */
  static Frame of(Object expected, Object actual, List<?> wanted, List<?> found, Options options) {
    return new SubsequenceFrame(expected, actual, wanted, found, options);
  }

  private SubsequenceFrame(
      Object expected, Object actual, List<?> wanted, List<?> found, Options options) {
    super(expected, actual, options);
    this.wanted = wanted;
    this.found = found;
  }

  @Override
  boolean advance(Walk walk) {
    partners =
        partners == null && walk.ids != null ? new IdPartners(walk, walk.ids, this) : partners;
    while (walk.enter() && walk.isAt(this)) {
      if (next == wanted.size()) {
        if (partners != null && !walk.hasFailed()) {
          demand(partners, walk);
        }
        return true;
      }
      Object item = wanted.get(next);
      Options there = options.atIndex(next++);
      if (options.comparesSize() || !there.checksNothing()) {
        find(item, there, walk);
      }
    }
    return false;
  }

  private boolean fits(int e, int a, Walk walk) {
    current = a;
    return partners != null
        ? partners.areEqual(e, a, wanted.get(e), found.get(a), options.atIndex(e))
        : walk.trials().areEqual(wanted.get(e), found.get(a), options.atIndex(e));
  }

  private void demand(IdPartners ids, Walk walk) {
    Candidates index = CandidateIndex.of(wanted, options::atIndex, found, walk.indexing());
    ids.demand(
        chosen,
        e -> Arrays.stream(index.itemsIn(index.bucketOf(e))),
        (e, a) -> fits(e, a, walk),
        true);
  }

  private void find(@Nullable Object item, Options there, Walk walk) {
    for (current = firstFree; current < found.size(); current++) {
      if (fits(next - 1, current, walk)) {
        if (partners != null) {
          chosen.put(next - 1, current);
        }
        firstFree = current + 1;
        return;
      }
    }
    walk.failOutright();
    boolean explains = walk.explains(walk.report().count());
    int earlier =
        explains
            ? IntStream.range(0, firstFree)
                .filter(a -> walk.trials().probe(item, found.get(a), there))
                .findFirst()
                .orElse(-1)
            : -1;
    current =
        explains && earlier < 0
            ? walk.trials().nearest(item, there, found, IntStream.range(firstFree, found.size()))
            : -1;
    if (current >= 0) {
      walk.visit(item, found.get(current), there, Object.class);
    } else {
      int last = firstFree - 1;
      walk.add(
          Finding.of(
              Finding.Side.EXPECTED,
              () ->
                  new Facts(
                      "an item "
                          + ValuePrinter.of(there.expecting(item))
                          + (last < 0 ? "" : " after [" + last + "]"),
                      ValuePrinter.of(actual),
                      earlier < 0 ? "" : "there is one at [" + earlier + "]")));
    }
  }

  @Override
  @Nullable Step step() {
    return current < 0 || current >= found.size()
        ? null
        : new Step.Index(current, found.get(current));
  }
}
