package dev.akin.internal.equality;

import dev.akin.internal.options.Options;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the expected items in order among others. The first item that fits never spoils a later
 * choice.
 */
final class SubsequenceFrame extends Frame {
  private final List<?> wanted;
  private final List<?> found;
  private int next;
  private int firstFree;
  private int current = -1;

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
    while (walk.enter() && walk.isAt(this)) {
      if (next == wanted.size()) {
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

  private void find(@Nullable Object item, Options there, Walk walk) {
    for (current = firstFree; current < found.size(); current++) {
      if (walk.trials().areEqual(item, found.get(current), there)) {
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
