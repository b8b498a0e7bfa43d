package dev.akin.internal.checks;

import dev.akin.internal.print.Line;
import dev.akin.internal.value.Nesting;
import dev.akin.internal.verdict.Check;
import dev.akin.internal.verdict.Report;
import org.jspecify.annotations.Nullable;

/** The plain complement of a value or a matcher. */
public final class Not extends Check<Object> {
  private final Check<?> inner;

  public Not(@Nullable Object expected) {
    this.inner = DeepEqual.expecting(expected);
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (inner instanceof AnyOf<?> any && !report.isQuiet()) {
      int[] nesting = Nesting.enter();
      try {
        Check<?> held = any.firstMatch(actual);
        return held == null || report.reject(this, actual, () -> "it is " + held.description());
      } finally {
        Nesting.exit(nesting);
      }
    }
    return !inner.run(actual, Report.QUIET) || report.reject(this, actual);
  }

  @Override
  public void describe(Line out) {
    Phrases.nested(out.text("not "), inner);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {inner};
  }
}
