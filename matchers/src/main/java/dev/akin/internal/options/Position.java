package dev.akin.internal.options;

import dev.akin.internal.path.CursorTable;
import dev.akin.internal.path.PathCursor;
import dev.akin.internal.path.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the steps from the root to a place have made of a template's path rules.
 *
 * @param cursors the rules that reach further, in the order given
 * @param compares whether the place is compared, and is not merely on the way to one that is
 * @param replacement the rule that puts another expected value at this very place, or -1
 * @param typesApply false within a plain replacement, as a path beats a type
 * @param named what the rules that end at this very place do
 */
record Position(
    List<PathCursor> cursors,
    boolean compares,
    int replacement,
    boolean typesApply,
    Set<PathRule.Action> named) {

  static Position atRoot(List<PathRule> rules) {
    if (rules.isEmpty()) {
      return new Position(List.of(), true, -1, true, Set.of());
    }
    boolean selective = rules.stream().anyMatch(rule -> rule.action() == PathRule.Action.COMPARE);
    return settle(
        PathCursor.atRoot(rules.stream().map(PathRule::steps).toList()), !selective, true, rules);
  }

  /** The position one step further in. */
  Position after(Step step, CursorTable own, List<PathRule> rules) {
    return settle(PathCursor.after(own.mayTake(step), step), compares, typesApply, rules);
  }

  /**
   * Applies the rules that end here, each of which overrules the earlier ones at and below this
   * place.
   */
  private static Position settle(
      List<PathCursor> arrived, boolean comparedAbove, boolean typesApply, List<PathRule> rules) {
    List<PathCursor> deeper = new ArrayList<>();
    Set<PathRule.Action> named = new HashSet<>();
    boolean compared = comparedAbove;
    int replaced = -1;
    for (PathCursor cursor : arrived) {
      PathRule rule = rules.get(cursor.path());
      if (!cursor.hasEnded()) {
        deeper.add(cursor);
        continue;
      }
      named.add(rule.action());
      if (rule.action() == PathRule.Action.COMPARE) {
        compared = true;
      } else if (!rule.action().relaxes()) {
        deeper.removeIf(
            earlier ->
                earlier.path() < cursor.path() && !rules.get(earlier.path()).action().relaxes());
        compared = false;
        replaced = rule.action() == PathRule.Action.IGNORE ? -1 : cursor.path();
      }
    }
    return new Position(deeper, compared, replaced, typesApply, named);
  }
}
