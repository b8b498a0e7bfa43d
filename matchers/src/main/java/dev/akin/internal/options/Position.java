package dev.akin.internal.options;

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
    List<Cursor> cursors,
    boolean compares,
    int replacement,
    boolean typesApply,
    Set<PathRule.Action> named) {
  /** How far along its path a rule has come; both are indexes. */
  record Cursor(int rule, int step) {
    Step next(List<PathRule> rules) {
      return rules.get(rule).steps().get(step);
    }

    PathRule.Action action(List<PathRule> rules) {
      return rules.get(rule).action();
    }

    /** Whether it has come to a {@code **}, and so may go on to any depth. */
    boolean hasAnyDepthPath(List<PathRule> rules) {
      return Step.anyDepthIn(rules.get(rule).steps().subList(0, step + 1));
    }
  }

  static Position atRoot(List<PathRule> rules) {
    List<Cursor> cursors = new ArrayList<>();
    boolean selective = false;
    for (int i = 0; i < rules.size(); i++) {
      cursors.add(new Cursor(i, 0));
      selective |= rules.get(i).action() == PathRule.Action.COMPARE;
    }
    return settle(cursors, !selective, true, rules);
  }

  /** The position one step further in. */
  Position after(Step step, List<PathRule> rules) {
    List<Cursor> moved = new ArrayList<>();
    for (Cursor cursor : cursors) {
      Step next = cursor.next(rules);
      if (next.selects(step)) {
        moved.add(
            next instanceof Step.AnyDepth ? cursor : new Cursor(cursor.rule, cursor.step + 1));
      }
    }
    return settle(moved, compares, typesApply, rules);
  }

  /**
   * Applies the rules that end here, each of which overrules the earlier ones at and below this
   * place.
   */
  private static Position settle(
      List<Cursor> arrived, boolean comparedAbove, boolean typesApply, List<PathRule> rules) {
    List<Cursor> deeper = new ArrayList<>();
    Set<PathRule.Action> named = new HashSet<>();
    boolean compared = comparedAbove;
    int replaced = -1;
    for (Cursor cursor : arrived) {
      PathRule rule = rules.get(cursor.rule);
      if (!addOnward(cursor, rule.steps(), deeper)) {
        continue;
      }
      named.add(rule.action());
      if (rule.action() == PathRule.Action.COMPARE) {
        compared = true;
      } else if (!rule.action().relaxes()) {
        deeper.removeIf(earlier -> earlier.rule < cursor.rule && !earlier.action(rules).relaxes());
        compared = false;
        replaced = rule.action() == PathRule.Action.IGNORE ? -1 : cursor.rule;
      }
    }
    return new Position(deeper, compared, replaced, typesApply, named);
  }

  /**
   * Adds a cursor, and one past each {@code **} that it is at. Returns whether the path can end
   * here.
   */
  private static boolean addOnward(Cursor cursor, List<Step> steps, List<Cursor> into) {
    for (int step = cursor.step; step < steps.size(); step++) {
      Cursor onward = new Cursor(cursor.rule, step);
      if (!into.contains(onward)) {
        into.add(onward);
      }
      if (!(steps.get(step) instanceof Step.AnyDepth)) {
        return false;
      }
    }
    return true;
  }
}
