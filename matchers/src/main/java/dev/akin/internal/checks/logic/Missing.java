package dev.akin.internal.checks.logic;

import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.print.ValuePrinter;
import org.jspecify.annotations.Nullable;

/** Matches a member that is not there. Whatever it is given is there, so it accepts no value. */
public final class Missing extends ScalarCheck<Object> {
  @Override
  public boolean acceptsAbsence() {
    return true;
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return false;
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    return null;
  }

  @Override
  protected String note(@Nullable Object actual) {
    return actual == null ? "there, and null" : "";
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("missing");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[0];
  }
}
