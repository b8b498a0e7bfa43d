package dev.akin.internal.checks.items;

import dev.akin.internal.checks.StandsForAValue;
import dev.akin.internal.checks.logic.AnyOf;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.equality.Search;
import dev.akin.internal.equality.Suspects;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.path.Step;
import dev.akin.internal.result.Alternatives;
import dev.akin.internal.result.NearMisses;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether some expected items are each somewhere in a container.
 *
 * @param whyNotApplicable for the first that is not, why it applies to none of the items there;
 *     else null
 */
record ItemSearch(boolean foundAll, @Nullable NotApplicable whyNotApplicable) {
  /**
   * Each search reads the whole container, and a slip is mostly the same in every expected item.
   */
  private static final int MOST_SEARCHES = 3;

  static ItemSearch of(List<?> expected, Object container, List<?> items, Report report) {
    NotApplicable nearMiss = null;
    for (Object wanted : expected.subList(0, Math.min(expected.size(), MOST_SEARCHES))) {
      Alternatives tries = new Alternatives(report);
      if (indexOf(wanted, container, items, tries) < 0) {
        NotApplicable why = whyNotFound(wanted, container, tries);
        if (why == null || why.cause() != NotApplicable.Cause.NEAR_MISS) {
          return new ItemSearch(false, nearMiss == null ? why : null);
        }
        nearMiss = why;
      }
    }
    return new ItemSearch(nearMiss == null, expected.size() > MOST_SEARCHES ? null : nearMiss);
  }

  /** Why a search that has tried every item says nothing; null if it does. */
  static @Nullable NotApplicable whyNotFound(
      @Nullable Object expected, Object container, Alternatives tries) {
    Object wanted = StandsForAValue.given(expected);
    NotApplicable why = container instanceof Path path ? PathNames.whyNotAmong(wanted, path) : null;
    why = why != null ? why : tries.whyNotApplicable();
    return why != null ? why : NearMisses.inContainer(wanted, container);
  }

  static int indexOf(@Nullable Object wanted, Object container, List<?> items, Alternatives tries) {
    List<?> options = AnyOf.optionsOf(wanted);
    if (Search.isWorthIt(options, items)) {
      Report first = tries.next();
      int at = Search.bothWays(options, container, items, first).firstMatched();
      if (at < 0 && first.isProbe()) {
        trySuspects(options, items, tries, first.dialect());
      }
      return at;
    }
    boolean ordered = Items.isOrdered(container);
    for (int i = 0; i < items.size(); i++) {
      Object item = items.get(i);
      if (tries.ended(Walk.testPart(Step.item(ordered, i, item), wanted, item, tries.next()))) {
        return i;
      }
    }
    return -1;
  }

  /** Gives a negation the tries that could make it a slip, in place of all of them. */
  private static void trySuspects(
      List<?> options, List<?> items, Alternatives tries, Dialect dialect) {
    Suspects suspects = new Suspects(options, items, dialect);
    for (int e = 0; e < options.size() && tries.nearHit() == null; e++) {
      List<?> few = suspects.of(e);
      for (Object item : few.isEmpty() ? items.subList(0, 1) : few) {
        tries.ended(Walk.test(options.get(e), item, tries.next()));
      }
    }
  }
}
