package dev.akin.internal.matcher;

import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.guard.Shortcuts;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import org.jspecify.annotations.Nullable;

/** A check that looks at one value and nests no matcher. Its {@code matches} allocates nothing. */
public abstract class ScalarCheck<T> extends Check<T> {
  protected abstract boolean accepts(@Nullable Object actual);

  /** As {@link #matches}, but false where that would look further or throw. */
  public final boolean surelyAccepts(@Nullable Object actual) {
    try {
      return Shortcuts.areOn() && accepts(actual);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return false; // the whole check meets it too, and knows the path
    }
  }

  /**
   * The kind of value that the check is about, such as "text", if this value is not of it; else
   * null. It is abstract so that no check can forget to say where it does not apply.
   */
  protected abstract @Nullable String kindLacking(@Nullable Object actual);

  /** Why the check does not apply to a value that it has rejected; null if it does. */
  protected @Nullable NotApplicable whyNotApplicable(@Nullable Object actual) {
    String kind = kindLacking(actual);
    return kind == null ? null : NotApplicable.otherKind(kind, actual);
  }

  /** What helps to understand a rejection, or empty text. */
  protected String note(@Nullable Object actual) {
    String kind = kindLacking(actual);
    return kind == null ? "" : DifferenceNote.notA(kind, actual);
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (report.dialect().keepsClasses() ? accepts(actual) : acceptsInJson(actual)) {
      return true;
    }
    Object content = kindLacking(actual) == null ? actual : contentOf(actual, report);
    return (content != actual && acceptsInJson(content))
        || (!report.isQuiet() && reject(content, report));
  }

  /** What a node of a JSON tree holds, and then what the check reads in that. */
  private @Nullable Object contentOf(@Nullable Object actual, Report report) {
    return !report.dialect().keepsClasses()
        ? fromJson(actual)
        : StandIns.jsonField(actual) == null ? actual : fromJson(StandIns.of(actual));
  }

  /**
   * What a JSON value that is not of the check's kind stands for, such as the time that text
   * spells.
   */
  protected @Nullable Object fromJson(@Nullable Object value) {
    return value;
  }

  /** As {@link #accepts}, for a check that JSON's rules make more lenient. */
  protected boolean acceptsInJson(@Nullable Object actual) {
    return accepts(actual);
  }

  private boolean reject(@Nullable Object actual, Report report) {
    int mark = report.count();
    // A counter or a StringBuilder may change before the message is read.
    if (Shape.of(actual).kind() == Kind.WRAPPER && !report.isProbe()) {
      Facts now = new Facts(description(), ValuePrinter.of(actual), note(actual));
      report.add(Finding.of(() -> now));
    } else {
      report.reject(this, actual, () -> noteIn(report.dialect(), actual));
    }
    return report.notApplicableFrom(mark, whyNotApplicable(actual));
  }

  private String noteIn(Dialect dialect, @Nullable Object actual) {
    String kind = kindLacking(actual);
    String note = note(actual);
    return kind != null && note.equals(DifferenceNote.notA(kind, actual))
        ? dialect.notA(kind, actual)
        : note;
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
