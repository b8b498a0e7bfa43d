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
import dev.akin.internal.value.Located;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Matches a Throwable that has an expected cause: anywhere in its chain, or at the end of it. */
public final class CausedBy extends Check<Throwable> implements Searching {
  private final @Nullable Object expected;
  private final boolean atTheRoot;

  public CausedBy(@Nullable Object expected, boolean atTheRoot) {
    this.atTheRoot = atTheRoot;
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
    List<Located> chain = causesOf(error);
    if (atTheRoot && !chain.isEmpty() && mayBeACause()) {
      Located root = chain.get(chain.size() - 1);
      return Walk.testAt(root.path(), expected, root.value(), report);
    }
    return (!atTheRoot && find(chain, causes) != null)
        || report.reject(this, error, () -> chain.isEmpty() ? "it has no cause" : "")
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
    MemberPath hit = atTheRoot ? null : find(causesOf(actual), new Alternatives(quiet));
    return hit == null ? "" : "see " + hit.abbreviated();
  }

  private @Nullable MemberPath find(List<Located> chain, Alternatives causes) {
    for (Located cause : chain) {
      if (causes.ended(Walk.testAt(cause.path(), expected, cause.value(), causes.next()))) {
        return cause.path();
      }
    }
    return null;
  }

  /** A chain that leads back into itself ends there. */
  private static List<Located> causesOf(@Nullable Object actual) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    seen.add(actual);
    List<Located> chain = new ArrayList<>();
    MemberPath path = MemberPath.ROOT;
    for (Throwable cause = actual instanceof Throwable error ? error.getCause() : null;
        cause != null && seen.add(cause);
        cause = cause.getCause()) {
      path = path.then(new Step.Name("cause"));
      chain.add(new Located(path, cause));
    }
    return chain;
  }

  @Override
  public void describe(ValuePrinter out) {
    Phrases.nested(
        out.text(atTheRoot ? "an error whose root cause is " : "an error caused by "), expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected, atTheRoot};
  }
}
