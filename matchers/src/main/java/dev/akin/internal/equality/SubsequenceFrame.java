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

  /** Made once an item is missing, so that not each further one reads all that is left. */
  private @Nullable Candidates candidates;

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
    Candidates index = index(walk);
    ids.demand(
        chosen,
        e -> Arrays.stream(index.itemsIn(index.bucketOf(e))),
        (e, a) -> fits(e, a, walk),
        true);
  }

  private Candidates index(Walk walk) {
    return CandidateIndex.of(wanted, options::atIndex, found, walk.indexing());
  }

  private void find(@Nullable Object item, Options there, Walk walk) {
    int[] few = candidates == null ? null : candidates.itemsIn(candidates.bucketOf(next - 1));
    for (int i = few == null ? firstFree : 0; i < (few == null ? found.size() : few.length); i++) {
      int a = few == null ? i : few[i];
      if (a >= firstFree && fits(next - 1, a, walk)) {
        if (partners != null) {
          chosen.put(next - 1, a);
        }
        firstFree = a + 1;
        return;
      }
    }
    walk.failOutright();
    candidates = candidates == null && walk.goesOn() ? index(walk) : candidates;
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
