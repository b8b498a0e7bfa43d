package dev.akin.internal.checks.objects;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Phrases;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Located;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Selects an array's item.
 *
 * @param index its position, from 0
 */
public record ByIndex(int index) implements Selector {
  /** Refuses a negative index. */
  public ByIndex {
    Arguments.require(index >= 0, "index is negative: " + index);
  }

  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    List<?> items = Items.ofArray(actual);
    if (items == null) {
      return report.rejectType(wanted, actual, "an array or a List");
    }
    int size = items.size();
    return index < size
        ? sink.test(
            new Located(
                MemberPath.ROOT.then(new Step.Index(index, items.get(index))), items.get(index)))
        : report.reject(wanted, actual, () -> "length " + size);
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    Phrases.nested(out.text("an array whose item " + index + " is "), expected);
  }
}
