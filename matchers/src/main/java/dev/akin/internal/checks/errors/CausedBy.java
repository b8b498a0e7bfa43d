package dev.akin.internal.checks.errors;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Alternatives;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Shape;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Matches a Throwable that has an expected cause, however far down the chain. */
public final class CausedBy extends Check<Throwable> implements Searching {
  private final @Nullable Object expected;

  public CausedBy(@Nullable Object expected) {
    Arguments.require(
        !(expected instanceof Class), "a cause is never a Class; write causedBy(errorWith(type))");
    this.expected = expected;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (!(actual instanceof Throwable error)) {
      return report.rejectType(this, actual, "a Throwable");
    }
    Alternatives causes = new Alternatives(report);
    int mark = report.count();
    return find(error, causes) != null
        || report.reject(this, error, () -> error.getCause() == null ? "it has no cause" : "")
        || report.notApplicableFrom(
            mark,
            mayBeACause()
                ? causes.whyNotApplicable()
                : NotApplicable.of(
                    NotApplicable.Cause.IMPOSSIBLE,
                    "a cause is always a Throwable; for its message, write causedBy(errorWith(Throwable.class, text))"));
  }

  private boolean mayBeACause() {
    return expected instanceof Throwable || Shape.of(expected).isMatcher();
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    MemberPath hit = find(actual, new Alternatives(quiet));
    return hit == null ? "" : "see " + hit.abbreviated();
  }

  private @Nullable MemberPath find(@Nullable Object actual, Alternatives causes) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    seen.add(actual);
    MemberPath path = MemberPath.ROOT;
    for (Throwable cause = actual instanceof Throwable error ? error.getCause() : null;
        cause != null && seen.add(cause);
        cause = cause.getCause()) {
      path = path.then(new Step.Name("cause"));
      if (causes.ended(Walk.testAt(path, expected, cause, causes.next()))) {
        return path;
      }
    }
    return null;
  }

  @Override
  public void describe(ValuePrinter out) {
    Phrases.nested(out.text("an error caused by "), expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected};
  }
}
