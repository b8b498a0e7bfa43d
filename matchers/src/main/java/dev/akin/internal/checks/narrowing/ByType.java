package dev.akin.internal.checks.narrowing;

import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.StandIns;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Selects the value itself, if it is of a type.
 *
 * @param type the type, boxed
 */
public record ByType(Class<?> type) implements Selector {
  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    Object typed = StandIns.asInstance(type, actual);
    return typed == null
        ? report.reject(
            wanted,
            actual,
            () -> actual == null ? "" : DifferenceNote.types(type, actual.getClass()))
        : sink.test(new Located(MemberPath.ROOT, typed));
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    out.text(Classes.noun(type));
  }
}
