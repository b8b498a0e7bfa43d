package dev.akin.internal.equality;

import dev.akin.core.CheckException;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.result.NearestMiss;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.SameFields;
import dev.akin.internal.value.Shape;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Comparisons on the side of a walk: whether two items can pair, or how near they come. */
final class Trials {
  /** A failed trial that took more visits than this is worth remembering. */
  private static final int COSTLY = 32;

  /** Trials within more trials than this are searching a graph of look-alikes. */
  private static final int DEEP = 8;

  private static final int MOST_DEEP_STEPS = 20_000_000;

  private static final int STEPS_OF_A_TRIAL = 10;

  /** What a walk apart costs at the least, since its hashing is not counted. */
  private static final int VISITS_OF_A_WALK = 20_000;

  private final Walk walk;
  private int depth;
  private long deepSteps;
  private boolean wentDeep;
  private long budget;
  private long mostVisits = Long.MAX_VALUE;

  /**
   * Starts with a number of visits that may go into a better message, once the verdict is known.
   */
  Trials(Walk walk, long budget) {
    this.walk = walk;
    this.budget = budget;
  }

  /** Whether two values are equal, leaving no trace if they are not. */
  boolean areEqual(@Nullable Object expected, @Nullable Object actual, Options options) {
    if (walk.visits() > mostVisits) {
      throw new CheckException("the search for a diagnosis is over its budget");
    } else if (!options.hasRules() && SameFields.areSame(expected, actual)) {
      walk.countVisits(1);
      return true;

    } else if (!options.hasRules()
        && expected instanceof Check<?> check
        && !options.matchersArePlain()) {
      walk.countVisits(1);
      return walk.mayRun(check) && check.run(actual, walk.report().quiet());
    }
    return walksEqual(expected, actual, options);
  }

  private boolean walksEqual(@Nullable Object expected, @Nullable Object actual, Options options) {
    PairSet refuted = walk.assumptions().refuted;
    if (refuted.contains(expected, actual, options)) {
      return false;
    }
    wentDeep |= depth >= DEEP;
    countSteps(STEPS_OF_A_TRIAL);
    if (depth >= DEEP && deepSteps > MOST_DEEP_STEPS) {
      throw new CheckException(
          "pairing the look-alikes in this graph takes more than the limit of 20,000,000 steps; compare something that tells them apart, such as their ids");
    }
    long before = walk.visits();
    depth++;
    try {
      boolean equal =
          walk.aside(expected, actual, options, walk.report().quiet(), Integer.MAX_VALUE);
      if (!equal && walk.visits() - before > COSTLY) {
        refuted.add(expected, actual, options);
      }
      return equal;
    } finally {
      depth--;
    }
  }

  /** Counts work towards the limit on a search among look-alikes. */
  void countSteps(int steps) {
    deepSteps += depth >= DEEP ? steps : 0;
  }

  boolean isWithinOne() {
    return depth > 0;
  }

  /** Whether trials have nested so far that a hash of a whole graph is worth its cost. */
  boolean wentDeep() {
    return wentDeep;
  }

  /** A trial for the sake of the message: it costs budget, and what it cannot judge is unequal. */
  boolean probe(@Nullable Object expected, @Nullable Object actual, Options options) {
    long before = walk.visits();
    boolean equal;
    try {
      equal = haveBudget() && areEqual(expected, actual, options);
    } catch (CheckException e) {
      equal = false;
    }
    budget -= walk.visits() - before;
    return equal;
  }

  /** As {@link #probe}, for a frame, in a walk that has none of this one's assumptions. */
  boolean holdApart(Frame frame) {
    Walk apart = new Walk(walk.report().brief().quiet());
    apart.ids = walk.ids;
    apart.trials().mostVisits = budget;
    frame.entered = true;
    try {
      return haveBudget() && apart.run(frame, frame.expected, frame.actual, frame.options);
    } catch (CheckException e) {
      return false;
    } finally {
      budget -= VISITS_OF_A_WALK + apart.visits();
    }
  }

  /**
   * The index of the nearest miss among some actual items, or -1 if none has the expected form. Of
   * two alike, it is the one that differs later.
   */
  int nearest(@Nullable Object expected, Options options, List<?> items, IntStream among) {
    NearestMiss nearest = new NearestMiss();
    boolean hasParts = Shape.of(expected).isMatcher() || !Shape.of(expected).kind().isLeaf();
    for (PrimitiveIterator.OfInt rest = among.iterator();
        hasParts && rest.hasNext() && haveBudget(); ) {
      int at = rest.nextInt();
      long before = walk.visits();
      Report brief = walk.report().brief();
      try {
        walk.aside(expected, items.get(at), options, brief, nearest.mostDifferences() + 1);
        if (brief.hasTheRightForm()) {
          nearest.offer(at, brief.outcome(), Math.max(0, walk.visitsAtFailure() - before));
        }
      } catch (CheckException e) {
        // An item that cannot be judged is not the nearest.
      }
      budget -= walk.visits() - before;
    }
    return nearest.index();
  }

  boolean haveBudget() {
    return budget > 0;
  }
}
