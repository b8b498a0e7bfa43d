package dev.akin.internal.checks.items;

import dev.akin.internal.equality.Duplicate;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a container of which no two items are deeply equal. */
public final class DistinctItems extends ItemsCheck {
  @Override
  boolean needsArray() {
    return false;
  }

  @Override
  boolean test(Object container, List<?> items, Report report) {
    Duplicate first = Duplicate.firstIn(items);
    return first == null
        || report.reject(
            this,
            container,
            () ->
                "["
                    + first.later()
                    + "] "
                    + ValuePrinter.of(items.get(first.later()))
                    + " is a duplicate of ["
                    + first.earlier()
                    + "]");
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("a container with no two equal items");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[0];
  }
}
