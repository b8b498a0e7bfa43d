package dev.akin.internal.checks.errors;

import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Selects the message of an error. */
public record ByMessage() implements Selector {
  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    if (!(actual instanceof Throwable error)) {
      return report.rejectType(wanted, actual, "an error");
    }
    int mark = report.count();
    String message = error.getMessage();
    // To have no message is an ordinary way not to have this one.
    return sink.test(new Located(MemberPath.ROOT.then(new Step.Name("message")), message))
        || (message == null && report.notApplicableFrom(mark, null));
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    Phrases.nested(out.text("an error whose message is "), expected);
  }
}
