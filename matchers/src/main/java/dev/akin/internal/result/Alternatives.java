package dev.akin.internal.result;

import org.jspecify.annotations.Nullable;

/**
 * The tries of a check that holds through any one of several arms, items or calls. It does not
 * apply where none of them does, or where one would have held but for a slip.
 */
public final class Alternatives {
  private final Report report;
  private @Nullable Doubt doubt;
  private boolean someApplied;
  private Report latest;
  private int warningsBefore;

  public Alternatives(Report report) {
    this.report = report;
    this.latest = report;
  }

  /** The report for a try whose findings will not be shown. */
  public Report next() {
    return start(report.isProbe() ? report.probe() : report.quiet());
  }

  /** The report for a try whose findings may be shown. */
  public Report nextInFull() {
    return start(report.branch());
  }

  private Report start(Report branch) {
    warningsBefore = report.warningCount();
    latest = branch;
    return branch;
  }

  /** Hears the verdict of the latest try, and returns it. */
  public boolean ended(boolean holds) {
    return ended(holds, null);
  }

  /** The same, where the caller knows of a reason of its own why the try does not apply. */
  public boolean ended(boolean holds, @Nullable Doubt known) {
    if (!holds) {
      report.dropWarningsFrom(warningsBefore);
      Doubt found = known != null ? known : latest.doubt();
      someApplied |= found == null;
      doubt =
          doubt == null || (found != null && found.cause() == Doubt.Cause.NEAR_HIT) ? found : doubt;
    }
    return holds;
  }

  /** Why the check does not apply, once every try has failed; null if it does. */
  public @Nullable Doubt doubt() {
    return someApplied ? nearHit() : doubt;
  }

  /** The doubt of a try that would have held but for a slip, if there was one. */
  public @Nullable Doubt nearHit() {
    return doubt != null && doubt.cause() == Doubt.Cause.NEAR_HIT ? doubt : null;
  }
}
