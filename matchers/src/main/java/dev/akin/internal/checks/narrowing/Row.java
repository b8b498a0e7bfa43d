package dev.akin.internal.checks.narrowing;

import dev.akin.internal.checks.objects.ByGetter;
import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Selects a List of what several getters return. */
public record Row(List<ByGetter> columns) implements Selector {
  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    List<@Nullable Object> cells = new ArrayList<>();
    return columns.stream()
            .allMatch(
                column -> column.select(actual, wanted, report, cell -> cells.add(cell.value())))
        && sink.test(new Located(MemberPath.ROOT, cells));
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    columns.get(0).describe(out, expected);
  }
}
