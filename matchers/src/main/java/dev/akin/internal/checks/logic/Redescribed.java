package dev.akin.internal.checks.logic;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.index.OffersIndexKeys;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import org.jspecify.annotations.Nullable;

/** A matcher under a description of the user's own. */
public final class Redescribed<T> extends Check<T> implements OffersIndexKeys, Searching {
  private final Check<?> inner;
  private final String description;

  public Redescribed(Matcher<?> inner, String description) {
    this.inner = Check.of(inner);
    this.description = requireNonNull(description, "description");
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    Report branch = report.branch();
    if (inner.run(actual, branch)) {
      return true;
    } else if (report.isQuiet()) {
      return false;
    }
    int mark = report.count();
    if (branch.hasTheRightForm()) {
      report.addAll(branch.outcome());
      report.note(mark, () -> "part of " + description);
      return report.notApplicableFrom(mark, branch.whyNotApplicable());
    }
    Finding own = branch.outcome().findings().get(0);
    return report.add(
        Finding.of(() -> new Facts(description, own.actual(), own.note()))
            .withNotApplicable(branch.whyNotApplicable()));
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    return Searching.hitOf(inner, actual, quiet);
  }

  @Override
  public boolean acceptsAbsence() {
    return inner.acceptsAbsence();
  }

  @Override
  public void offer(IndexKeys keys) {
    keys.here(inner, Options.STRICT);
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(description);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {inner, description};
  }
}
