package dev.akin.internal.checks.items;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.equality.Search;
import dev.akin.internal.equality.Suspects;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NearMisses;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Matches what contains all of some things, or none of them, and reports each that offends. */
public final class ContainingEach extends Check<Object> {
  /** So many absences that look like slips are looked into, which reads every item. */
  private static final int MOST_SECOND_LOOKS = 10;

  private final boolean all;
  private final List<?> expected;

  public ContainingEach(boolean all, List<?> expected) {
    Arguments.require(
        !expected.isEmpty(), "nothing is given to look for, so the check could not fail");
    this.all = all;
    this.expected = expected;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    boolean inAMap = MapEntries.areSought(expected, actual) && report.dialect().keepsClasses();
    List<?> items =
        inAMap
            ? MapEntries.copiesOf(
                ((Map<?, ?>) Objects.requireNonNull(StandIns.toRead(actual))).entrySet())
            : actual instanceof Map
                    || Shape.of(actual).kind().isLeaf()
                    || Shape.of(actual).isOptional()
                    || StandIns.textOrItself(actual) instanceof CharSequence
                ? null
                : Items.ofContainer(actual);
    if (actual != null && items != null && Search.isWorthIt(expected, items)) {
      return search(inAMap ? MapEntries.copiesOf(expected) : expected, actual, items, report);
    }
    boolean holds = true;
    for (int i = 0; i < expected.size() && (holds || report.wantsMore()); i++) {
      holds &= checkFor(expected.get(i)).run(actual, report);
    }
    return holds;
  }

  private Check<?> checkFor(@Nullable Object one) {
    return all ? new Containing(one) : new Not<>(new Containing(one));
  }

  private boolean search(List<?> wanted, Object actual, List<?> items, Report report) {
    Search search = Search.forEachValue(wanted, actual, items, report);
    int offenders = 0;
    for (int i = 0;
        i < wanted.size()
            && (offenders == 0 || report.wantsMore())
            && !(report.isProbe() && offenders == MOST_SECOND_LOOKS);
        i++) {
      if (search.hasFound(i) != all
          && (offenders++ >= (report.isProbe() ? MOST_SECOND_LOOKS : Search.MOST_EXPLAINED)
              || report.isQuiet()
              || checkFor(expected.get(i)).run(actual, report))) {
        report.reject(checkFor(expected.get(i)), actual);
      }
    }
    if (!all && offenders == 0 && report.listens()) {
      warnOfSlips(wanted, actual, items, report);
    }
    return offenders == 0;
  }

  private void warnOfSlips(List<?> wanted, Object actual, List<?> items, Report report) {
    Suspects suspects = new Suspects(wanted, items, report.dialect());
    Set<?> keys =
        actual instanceof SortedMap<?, ?> map ? new HashSet<>(map.keySet()) : new HashSet<>();
    boolean mayDisagree = actual instanceof SortedSet || actual instanceof SortedMap;
    for (int i = 0, looks = 0; i < wanted.size() && looks < MOST_SECOND_LOOKS; i++) {
      List<?> few = suspects.of(i);
      Object sought =
          actual instanceof Map && wanted.get(i) instanceof Map.Entry<?, ?> entry
              ? entry.getKey()
              : wanted.get(i);
      if ((!few.isEmpty()
              && !checkFor(wanted.get(i)).check(few, report.dialect()).warnings().isEmpty())
          || (mayDisagree
              && NearMisses.inContainer(sought, actual) != null
              && !keys.contains(sought))) {
        looks++;
        checkFor(expected.get(i)).run(actual, report);
      }
    }
  }

  public boolean isNegative() {
    return !all;
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(all ? "a value containing all of [" : "a value containing none of [")
        .values(expected, ", ")
        .text("]");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {all, expected.toArray()};
  }
}
