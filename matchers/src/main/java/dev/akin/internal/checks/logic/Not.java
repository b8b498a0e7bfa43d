package dev.akin.internal.checks.logic;

import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import org.jspecify.annotations.Nullable;

/** The plain complement of a value or a matcher. */
public final class Not<T> extends Check<T> {
  private final @Nullable Object original;
  private final transient Check<?> inner;
  private final transient boolean amongOthers;

  public Not(@Nullable Object expected) {
    this(expected, false);
  }

  /** The same, for a value that may be one of the items or calls that a search rules out. */
  public Not(@Nullable Object expected, boolean amongOthers) {
    this.amongOthers = amongOthers;
    this.original = expected;
    this.inner = DeepEqual.expecting(expected);
  }

  public @Nullable Object original() {
    return original;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    int warnings = report.warningCount();
    Report probe =
        !report.listens()
            ? report.quiet()
            : amongOthers ? report.probeAmongOthers() : report.probe();
    boolean holds = inner.run(actual, probe);
    report.dropWarningsFrom(warnings);
    report.warn(this, holds ? null : probe.whyNotApplicable());
    if (holds && inner instanceof Searching search && report.explains(report.count())) {
      String hit = firstHit(search, actual, report);
      return report.reject(this, actual, () -> hit);
    }
    return !holds || report.reject(this, actual);
  }

  /** The search is made again, and if it now ends otherwise, the verdict still stands. */
  private static String firstHit(Searching search, @Nullable Object actual, Report report) {
    try {
      return search.firstHit(actual, report.brief().quiet());
    } catch (RuntimeException e) {
      return "";
    }
  }

  @Override
  public boolean acceptsAbsence() {
    return inner instanceof Not<?> twice && twice.inner.acceptsAbsence();
  }

  @Override
  public void describe(ValuePrinter out) {
    Phrases.nested(out.text("not "), inner);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {original};
  }
}
