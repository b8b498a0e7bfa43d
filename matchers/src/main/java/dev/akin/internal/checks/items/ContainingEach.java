package dev.akin.internal.checks.items;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches what contains all of some things, or none of them, and reports each that offends. */
public final class ContainingEach extends Check<Object> {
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
    boolean holds = true;
    for (int i = 0; i < expected.size() && (holds || report.wantsMore()); i++) {
      Containing containing = new Containing(expected.get(i));
      holds &= (all ? containing : new Not<>(containing)).run(actual, report);
    }
    return holds;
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
