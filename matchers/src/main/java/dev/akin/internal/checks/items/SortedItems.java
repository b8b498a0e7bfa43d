package dev.akin.internal.checks.items;

import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a container in which no item comes before the one ahead of it. */
public final class SortedItems extends ItemsCheck {
  private final @Nullable Comparator<?> order;

  /** With no comparator, the items' own order counts. */
  public SortedItems(@Nullable Comparator<?> order) {
    this.order = order;
  }

  @Override
  boolean needsArray() {
    return false;
  }

  @Override
  boolean test(Object container, List<?> items, Report report) {
    int mark = report.count();
    for (int i = 0; i < items.size(); i++) {
      int at = i;
      Integer sign = compare(items.get(Math.max(0, i - 1)), items.get(i), i == 0);
      if (sign == null) {
        return report.reject(
                this,
                container,
                () ->
                    "["
                        + at
                        + "] "
                        + ValuePrinter.of(items.get(at))
                        + " has no place in that order")
            || report.notApplicableFrom(
                mark, NotApplicable.otherKind("items that have an order", items.get(at)));
      } else if (sign > 0) {
        report.reject(
            this,
            container,
            () ->
                "["
                    + (at - 1)
                    + "] "
                    + ValuePrinter.of(items.get(at - 1))
                    + " should come after ["
                    + at
                    + "] "
                    + ValuePrinter.of(items.get(at)));
        report.note(mark, () -> ItemsExactly.orderNote(container, ""));
        return false;
      }
    }
    return true;
  }

  /** Null where the order does not take these items. */
  @SuppressWarnings("unchecked") // an item of another type is caught here
  private @Nullable Integer compare(@Nullable Object before, @Nullable Object item, boolean first) {
    try {
      if (order != null) {
        return first ? 0 : ((Comparator<@Nullable Object>) order).compare(before, item);
      }
      return before instanceof Comparable && item instanceof Comparable
          ? (Integer) ((Comparable<Object>) before).compareTo(item)
          : null;
    } catch (ClassCastException e) {
      return null;
    } catch (NullPointerException e) {
      if (before != null && item != null) {
        throw e;
      }
      return null;
    }
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(order == null ? "items in ascending order" : "items in the comparator's order");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {order};
  }
}
