package dev.akin.internal.checks.narrowing;

import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Selects with one selector, and then in that part with another. */
public record OneAfterAnother(Selector first, Selector second) implements Selector {
  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    return first.select(
        actual,
        wanted,
        report,
        outer -> {
          int mark = report.count();
          boolean holds =
              second.select(
                  outer.value(),
                  wanted,
                  report,
                  inner -> sink.test(new Located(outer.path().join(inner.path()), inner.value())));
          report.under(mark, outer.path());
          return holds;
        });
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    first.describe(out, (Described) line -> second.describe(line, expected));
  }
}
