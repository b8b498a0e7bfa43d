package dev.akin.internal.matcher;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.guard.Nesting;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The base of every built-in matcher. A subclass writes its test once, against a {@link Report};
 * this class makes of it a value with both verdicts, a nesting limit and a guard against errors.
 */
public abstract class Check<T> implements Matcher<T>, Described {
  /** A matcher as a check; a user's own gets the same guard as ours. */
  public static Check<?> of(Matcher<?> matcher) {
    return requireNonNull(matcher, "matcher") instanceof Check<?> check
        ? check
        : new CustomCheck(matcher);
  }

  /** Judges a value. A false verdict adds at least one finding to a report that is not quiet. */
  protected abstract boolean test(@Nullable Object actual, Report report);

  /** What the matcher was built from, which decides equality. */
  protected abstract @Nullable Object[] arguments();

  /** Judges a value as part of an enclosing check. */
  public boolean run(@Nullable Object actual, Report report) {
    int mark = report.count();
    int[] nesting = Nesting.enter();
    try {
      return test(actual, report);
    } catch (
        Throwable error) { // users' code may throw a checked exception that it does not declare
      CheckException undecided = Undecided.because("the check", error, report.count() > mark);
      if (report.count() == mark) {
        throw undecided;
      }
      return report.undecided(undecided);
    } finally {
      Nesting.exit(nesting);
    }
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    return run(actual, Report.QUIET);
  }

  @Override
  public final Outcome check(@Nullable Object actual) {
    return check(actual, Dialect.JAVA);
  }

  public final Outcome check(@Nullable Object actual, Dialect dialect) {
    Report report = Report.full(dialect);
    if (!run(actual, report) && report.count() == 0) {
      report.reject(this, actual);
    }
    return report.outcome();
  }

  /** Whether it holds where its member is not there at all. */
  public boolean acceptsAbsence() {
    return false;
  }

  /** The same question, about any expected value. */
  public static boolean acceptsAbsence(@Nullable Object expected) {
    return Shape.of(expected).isMatcher()
        && StandIns.of(expected) instanceof Check<?> check
        && check.acceptsAbsence();
  }

  /** Whether the description joins others with "and" or "or", and so needs brackets to nest. */
  public boolean isCompound() {
    return false;
  }

  @Override
  public final String description() {
    return ValuePrinter.of(this);
  }

  @Override
  public final String toString() {
    return description();
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // each subclass is another check
  public final boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    } else if (other == null || other.getClass() != getClass()) {
      return false;
    }
    int[] nesting = Nesting.enter();
    try {
      return Arrays.deepEquals(arguments(), ((Check<?>) other).arguments());
    } finally {
      Nesting.exit(nesting);
    }
  }

  @Override
  public final int hashCode() {
    int[] nesting = Nesting.enter();
    try {
      return 31 * getClass().getName().hashCode() + Arrays.deepHashCode(arguments());
    } finally {
      Nesting.exit(nesting);
    }
  }
}
