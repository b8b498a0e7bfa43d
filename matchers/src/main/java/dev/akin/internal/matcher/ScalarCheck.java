package dev.akin.internal.matcher;

import dev.akin.internal.guard.Undecided;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import org.jspecify.annotations.Nullable;

/** A check that looks at one value and nests no matcher. Its {@code matches} allocates nothing. */
public abstract class ScalarCheck<T> extends Check<T> {
  protected abstract boolean accepts(@Nullable Object actual);

  /** Whether a value is of the kind that the check is about. */
  protected boolean takes(@Nullable Object actual) {
    return true;
  }

  /** What helps to understand a rejection, or empty text. */
  protected String note(@Nullable Object actual) {
    return "";
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (accepts(actual)) {
      return true;
    }
    Object content =
        takes(actual) || StandIns.jsonField(actual) == null ? actual : StandIns.of(actual);
    return (content != actual && accepts(content))
        || (!report.isQuiet() && reject(content, report));
  }

  private boolean reject(@Nullable Object actual, Report report) {
    // A counter or a StringBuilder may change before the message is read.
    if (Shape.of(actual).kind() == Kind.WRAPPER) {
      Facts now = new Facts(description(), Line.of(actual), note(actual));
      return report.add(Finding.of(() -> now));
    }
    return report.reject(this, actual, () -> note(actual));
  }

  @Override
  public final boolean run(@Nullable Object actual, Report report) {
    try {
      return test(actual, report);
    } catch (RuntimeException | AssertionError | StackOverflowError error) {
      throw Undecided.because("the check", error);
    }
  }
}
