package dev.akin.internal.checks;

import dev.akin.core.Matcher;
import dev.akin.internal.equality.Anchored;
import dev.akin.internal.equality.Anchors;
import dev.akin.internal.equality.Rules;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.print.Line;
import dev.akin.internal.verdict.Check;
import dev.akin.internal.verdict.Report;
import org.jspecify.annotations.Nullable;

/** Matches what the walk finds equal to an expected value, under one set of rules. */
public final class DeepEqual extends Check<Object> implements Anchored {
  private final @Nullable Object expected;
  private final Rules rules;
  private final String lead;

  private DeepEqual(@Nullable Object expected, Rules rules, String lead) {
    this.expected = expected;
    this.rules = rules;
    this.lead = lead;
  }

  public static DeepEqual strictly(@Nullable Object expected) {
    return new DeepEqual(expected, Rules.STRICT, "");
  }

  public static DeepEqual loosely(@Nullable Object expected) {
    return new DeepEqual(expected, Rules.LOOSE, "a value loosely equal to ");
  }

  public static DeepEqual partially(@Nullable Object expected) {
    return new DeepEqual(expected, Rules.PARTIAL, "an object matching ");
  }

  public static DeepEqual literally(@Nullable Object expected) {
    return new DeepEqual(expected, Rules.LITERAL, "literally ");
  }

  /** For trees parsed from JSON, whose maps are objects and whose numbers have no class. */
  public static DeepEqual asJson(@Nullable Object expected, boolean partial) {
    return new DeepEqual(expected, partial ? Rules.PARTIAL_JSON : Rules.JSON, "");
  }

  /** A value or a matcher, as a check. */
  public static Check<?> expecting(@Nullable Object expected) {
    return expected instanceof Matcher<?> matcher ? Check.of(matcher) : strictly(expected);
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    return Walk.test(expected, actual, rules, report);
  }

  @Override
  public void offer(Anchors anchors) {
    anchors.here(expected, rules);
  }

  @Override
  public boolean isCompound() {
    return lead.isEmpty() && expected instanceof Check<?> check && check.isCompound();
  }

  @Override
  public void describe(Line out) {
    out.text(lead).value(expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected, rules, lead};
  }
}
