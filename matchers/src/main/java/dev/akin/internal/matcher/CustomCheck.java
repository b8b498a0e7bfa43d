package dev.akin.internal.matcher;

import dev.akin.core.Matcher;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.result.Report;
import org.jspecify.annotations.Nullable;

/** A user's own matcher, nested in one of ours. */
final class CustomCheck extends Check<Object> {
  private final Matcher<?> matcher;

  CustomCheck(Matcher<?> matcher) {
    this.matcher = matcher;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    return (report.isQuiet() && !report.listens())
        ? matcher.matches(actual)
        : report.adopt(Outcome.of(matcher.check(actual)));
  }

  @Override
  public void describe(ValuePrinter out) {
    out.value(matcher);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {matcher};
  }
}
