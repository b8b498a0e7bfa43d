package dev.akin.internal.checks.equality;

import dev.akin.internal.dialect.JsonDialect;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.options.Options;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import org.jspecify.annotations.Nullable;

/** Matches one object; for a String or a boxed primitive, whose identity is chance, one value. */
public final class SameAs extends ScalarCheck<Object> {
  private final @Nullable Object expected;

  public SameAs(@Nullable Object expected) {
    this.expected = expected;
  }

  private boolean isByValue() {
    return Shape.of(expected).kind() == Kind.SCALAR;
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return actual == expected || (expected != null && isByValue() && expected.equals(actual));
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    return null;
  }

  @Override
  protected @Nullable NotApplicable whyNotApplicable(@Nullable Object actual) {
    return NotApplicable.between(expected, actual);
  }

  @Override
  protected boolean acceptsInJson(@Nullable Object actual) {
    return isByValue()
        ? Walk.test(expected, actual, Options.LITERAL.in(JsonDialect.JSON), Report.QUIET)
        : accepts(actual);
  }

  @Override
  protected String note(@Nullable Object actual) {
    if (isByValue() || actual == null) {
      return DifferenceNote.of(expected, actual).note();
    }
    return ValuePrinter.of(expected).equals(ValuePrinter.of(actual))
        ? "another object, which prints alike"
        : "";
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(isByValue() ? "" : "the very object ").value(expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {(expected == null || isByValue()) ? expected : new Identity(expected, "")};
  }
}
