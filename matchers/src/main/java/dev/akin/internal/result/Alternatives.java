package dev.akin.internal.result;

import org.jspecify.annotations.Nullable;

/**
 * The tries of a check that holds through any one of several arms, items or calls. It does not
 * apply where none of them does, or where one would have held but for a slip.
 */
public final class Alternatives {
  private final Report report;
  private @Nullable NotApplicable why;
  private @Nullable NotApplicable near;
  private boolean someApplied;
  private Report latest;
  private int warningsBefore;

  public Alternatives(Report report) {
    this.report = report;
    this.latest = report;
  }

  /** The report for a try whose findings will not be shown. */
  public Report next() {
    return start(report.isProbe() ? report.probeAmongOthers() : report.quiet());
  }

  /** The report for a try whose findings may be shown. */
  public Report nextInFull() {
    return start(report.isProbe() ? report.probeAmongOthers() : report.branch());
  }

  private Report start(Report branch) {
    warningsBefore = report.warningCount();
    latest = branch;
    return branch;
  }

  /** Hears the verdict of the latest try, and returns it. */
  public boolean ended(boolean holds) {
    if (!holds) {
      report.dropWarningsFrom(warningsBefore);
      NotApplicable found = latest.whyNotApplicable();
      someApplied |= found == null;
      why = why == null ? found : why;
      if (found != null
          && found.cause().isNear()
          && (near == null || found.cause() == NotApplicable.Cause.NEAR_HIT)) {
        near = found;
      }
    }
    return holds;
  }

  /** Why the check does not apply, once every try has failed; null if it does. */
  public @Nullable NotApplicable whyNotApplicable() {
    return someApplied || near != null ? near : why;
  }

  /** The doubt of a try that would have held but for a slip, if there was one. */
  public @Nullable NotApplicable nearHit() {
    return near;
  }
}
