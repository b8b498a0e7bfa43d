package dev.akin.internal.options;

import dev.akin.internal.path.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * What the steps from the root to a place have made of a template's path rules.
 *
 * @param cursors the rules that reach further, in the order given
 * @param compares whether the place is compared, and is not merely on the way to one that is
 * @param replacement the rule that puts another expected value at this very place, or -1
 * @param typesApply false within a plain replacement, as a path beats a type
 */
record Position(List<Cursor> cursors, boolean compares, int replacement, boolean typesApply) {
  /** How far along its path a rule has come; both are indexes. */
  record Cursor(int rule, int step) {
    Step next(List<PathRule> rules) {
      return rules.get(rule).steps().get(step);
    }
  }

  static Position atRoot(List<PathRule> rules) {
    List<Cursor> cursors = new ArrayList<>();
    boolean selective = false;
    for (int i = 0; i < rules.size(); i++) {
      cursors.add(new Cursor(i, 0));
      selective |= rules.get(i).action() == PathRule.Action.COMPARE;
    }
    return new Position(cursors, !selective, -1, true);
  }

  /**
   * The position one step further in. A rule that ends there overrules the earlier ones below it.
   */
  Position after(Step step, List<PathRule> rules) {
    List<Cursor> deeper = new ArrayList<>();
    boolean compared = compares;
    int replaced = -1;
    for (Cursor cursor : cursors) {
      PathRule rule = rules.get(cursor.rule);
      if (!cursor.next(rules).selects(step)) {
        continue;
      }
      if (rule.steps().size() > cursor.step + 1) {
        deeper.add(new Cursor(cursor.rule, cursor.step + 1));
      } else if (rule.action() == PathRule.Action.COMPARE) {
        compared = true;
      } else {
        deeper.clear();
        compared = false;
        replaced = rule.action() == PathRule.Action.REPLACE ? cursor.rule : -1;
      }
    }
    return new Position(deeper, compared, replaced, typesApply);
  }
}
