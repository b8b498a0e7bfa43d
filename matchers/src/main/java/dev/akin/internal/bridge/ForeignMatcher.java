package dev.akin.internal.bridge;

import dev.akin.core.Result;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import org.jspecify.annotations.Nullable;

/** Another library's matcher as one of Akin's. Its words are asked for only when they are shown. */
public abstract class ForeignMatcher<T> extends Check<T> {
  protected ForeignMatcher() {}

  /** The other library's object, which decides equality. */
  public abstract Object original();

  protected abstract boolean accepts(@Nullable Object actual);

  protected abstract String wanted();

  /** Its own account of a rejection, or empty text. */
  protected abstract String mismatch(@Nullable Object actual);

  /** The failure for a value that the other library has rejected, with no second verdict. */
  public final Result rejection(@Nullable Object actual) {
    Report report = Report.full();
    report.reject(this, actual, () -> mismatch(actual));
    return report.outcome();
  }

  /** What separates two plain values that print alike, or empty text. */
  protected static String contrast(@Nullable Object expected, @Nullable Object actual) {
    return DifferenceNote.of(expected, actual).note();
  }

  @Override
  protected final boolean test(@Nullable Object actual, Report report) {
    return accepts(actual) || report.reject(this, actual, () -> mismatch(actual));
  }

  @Override
  public final void describe(ValuePrinter out) {
    out.text(wanted());
  }

  @Override
  protected final @Nullable Object[] arguments() {
    return new Object[] {original()};
  }
}
