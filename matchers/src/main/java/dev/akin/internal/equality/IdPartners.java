package dev.akin.internal.equality;

import dev.akin.internal.options.Options;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.renaming.Demands;
import dev.akin.internal.renaming.RenamingSearch;
import dev.akin.internal.renaming.Slots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the items of one container would ask of the ids, for each partner that they are tried with.
 */
final class IdPartners {
  private static final int MOST_SPARE_PAIRS = 250_000;

  /** Compares an expected item with an actual one. */
  interface Trial {
    boolean holds(int expected, int actual);
  }

  private record Pair(int expected, int actual) {}

  private final Walk walk;
  private final Ids ids;
  private final Frame frame;
  private final Map<Pair, Demands> asked = new HashMap<>();

  IdPartners(Walk walk, Ids ids, Frame frame) {
    this.walk = walk;
    this.ids = ids;
    this.frame = frame;
  }

  /** Runs the trial of the pair that the frame points at, and keeps apart what it asks. */
  boolean areEqual(
      int e, int a, @Nullable Object expected, @Nullable Object actual, Options options) {
    Demands outer = ids.demands;
    MemberPath base = ids.base;
    int assumed = walk.assumptions().count();
    ids.demands = new Demands();
    ids.base = base.join(frame.pathToPart());
    try {
      boolean equal = walk.trials().areEqual(expected, actual, options);
      if (equal) {
        asked.put(new Pair(e, a), ids.demands);
      }
      return equal;
    } finally {
      // This pair may not be chosen, so another that shares a part with it must ask for itself.
      walk.assumptions().forgetSince(assumed);
      ids.demands = outer;
      ids.base = base;
    }
  }

  /**
   * Adds to the walk's demands, once each item has a partner.
   *
   * @param chosen by expected item, the partner that a trial found; others had no trial
   * @param candidates the actual items that an expected one could pair with
   */
  void demand(
      Map<Integer, Integer> chosen,
      IntFunction<IntStream> candidates,
      Trial trial,
      boolean ordered) {
    if (chosen.entrySet().stream()
        .allMatch(pair -> partner(pair.getKey(), pair.getValue()).demands().isEmpty())) {
      return;
    }
    Slots slots = new Slots(ordered);
    chosen.forEach(
        (e, first) -> {
          List<Demands.Partner> partners = new ArrayList<>(List.of(partner(e, first)));
          if (ids.exhaustive) {
            candidates
                .apply(e)
                .filter(a -> a != first && isSpare(e, a, trial))
                .forEach(a -> partners.add(partner(e, a)));
          }
          ids.demands.items().add(new Demands.Item(slots, e, partners));
        });
  }

  private boolean isSpare(int e, int a, Trial trial) {
    if (++ids.sparePairsTried > MOST_SPARE_PAIRS) {
      throw RenamingSearch.overBudget("250,000 pairs");
    }
    return asked.containsKey(new Pair(e, a)) || trial.holds(e, a);
  }

  private Demands.Partner partner(int e, int a) {
    return new Demands.Partner(a, Objects.requireNonNull(asked.get(new Pair(e, a))));
  }
}
