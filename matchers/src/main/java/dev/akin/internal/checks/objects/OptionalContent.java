package dev.akin.internal.checks.objects;

import dev.akin.internal.checks.Phrases;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.Shape;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Selects what an Optional holds, a primitive one too. */
public record OptionalContent() implements Selector {
  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    Shape shape = Shape.of(actual);
    if (actual == null || !shape.isOptional()) {
      return report.rejectType(wanted, actual, "an Optional");
    }
    Object content = shape.members()[0].read(actual);
    return content == null
        ? report.reject(wanted, actual)
        : sink.test(new Located(MemberPath.ROOT, content));
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    Phrases.nested(out.text("an Optional of "), expected);
  }
}
