package dev.akin.internal.checks.calls;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Line;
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
    CallEnd attempt = (CallEnd) requireNonNull(actual);
    Throwable thrown = attempt.error();
    if (thrown != null && !(Undecided.isFatal(named) && named.isInstance(thrown))) {
      Undecided.rethrowIfFatal(thrown);
    }
    if ((error == null) != (thrown == null)) {
      return report.reject(wanted, attempt);
    }
    return (error == null || Check.of(error).run(thrown, report))
        && sink.test(new Located(MemberPath.ROOT, error == null ? attempt.result() : thrown));
  }

  @Override
  public void describe(Line out, @Nullable Object expected) {
    out.text(lead);
    if (error != null) {
      out.value(error);
    }
  }
}
