package dev.akin.internal.checks.equality;

import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.options.Options;
import dev.akin.internal.print.Contrast;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Doubt;
import dev.akin.internal.result.Report;
import org.jspecify.annotations.Nullable;

/** Matches what says that it equals an object. */
public final class ByEquals extends ScalarCheck<Object> {
  private final @Nullable Object expected;

  public ByEquals(@Nullable Object expected) {
    this.expected = expected;
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return actual == null ? expected == null : actual.equals(expected);
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    return null;
  }

  @Override
  protected @Nullable Doubt doubt(@Nullable Object actual) {
    return Doubt.between(expected, actual);
  }

  @Override
  protected boolean acceptsInJson(@Nullable Object actual) {
    return Walk.test(expected, actual, Options.LITERAL.inJson(), Report.QUIET);
  }

  @Override
  protected String note(@Nullable Object actual) {
    return Contrast.of(expected, actual).note();
  }

  @Override
  public void describe(Line out) {
    out.text("a value that equals ").value(expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected};
  }
}
