package dev.akin.internal.checks.calls;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.checks.errors.ErrorWith;
import dev.akin.internal.checks.logic.InstanceOf;
import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Selects the result or the error of an {@link CallEnd}.
 *
 * @param lead the start of the description, such as "a call that throws "
 * @param error what the error must be, or null if there must be a result
 * @param named the type of error that the user asked for
 */
public record ByCallEnd(String lead, @Nullable Matcher<?> error, Class<?> named)
    implements Selector {

  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    CallEnd end = (CallEnd) requireNonNull(actual);
    Throwable thrown = end.error();
    if (thrown != null) {
      letThrough(thrown);
    }
    int mark = report.count();
    boolean holds =
        (error == null) == (thrown == null)
            ? (error == null || Check.of(error).run(thrown, report))
            : thrown == null
                ? report.reject(wanted, end)
                : report.rejectError(wanted, end.failureLead(), thrown);
    if (thrown instanceof AssertionError
        && !AssertionError.class.isAssignableFrom(typeNamed())
        && (!holds || error instanceof ErrorWith)) {
      NotApplicable why =
          NotApplicable.of(
              NotApplicable.Cause.OTHER_KIND,
              "what was thrown is a failed assertion; name the error that you expect, or AssertionError if this is the one");
      if (holds) {
        report.warn(wanted, why);
      } else {
        report.notApplicableFrom(mark, why);
      }
    }
    return holds
        && sink.test(
            new Located(
                MemberPath.ROOT,
                error != null ? thrown : end.result() == CallEnd.VOID ? null : end.result()));
  }

  /**
   * A broken JVM, an abort and a missing verdict are no way for a call to end, unless they were
   * asked for.
   */
  private void letThrough(Throwable thrown) {
    if (thrown instanceof CheckException undecided && typeNamed() != CheckException.class) {
      throw undecided;
    } else if (thrown instanceof AssertionError failure
        && !Classes.inherits(typeNamed(), "org.opentest4j.MultipleFailuresError")) {
      Undecided.rethrowIfNoFailure(failure);
    } else if (!(Undecided.isFatal(named) && named.isInstance(thrown))) {
      Undecided.rethrowIfFatal(thrown);
    }
  }

  private Class<?> typeNamed() {
    return error instanceof ErrorWith with
        ? with.type()
        : error instanceof InstanceOf instance ? instance.type() : named;
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    out.text(lead);
    if (error != null) {
      out.value(error);
    }
  }
}
