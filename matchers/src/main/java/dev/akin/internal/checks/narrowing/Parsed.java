package dev.akin.internal.checks.narrowing;

import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.checks.objects.Source;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Selects what a source reads from a value. */
public record Parsed(Source source) implements Selector {
  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    return source.read(
        actual, wanted, report, (tree, inner) -> sink.test(new Located(MemberPath.ROOT, tree)));
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    out.text(source.noun());
  }
}
