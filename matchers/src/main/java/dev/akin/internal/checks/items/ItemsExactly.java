package dev.akin.internal.checks.items;

import dev.akin.internal.equality.Walk;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a container that has just some items, in the order in which it iterates. */
public final class ItemsExactly extends ItemsCheck {
  private final List<?> expected;

  public ItemsExactly(List<?> expected) {
    this.expected = expected;
  }

  @Override
  boolean needsArray() {
    return false;
  }

  @Override
  boolean test(Object container, List<?> items, Report report) {
    int mark = report.count();
    boolean holds = Walk.test(expected, items, report);
    if (!holds) {
      report.note(mark, () -> orderNote(container, "; for any order, write itemsInAnyOrder"));
    }
    return holds;
  }

  /** Says so if a container promises no order. */
  static String orderNote(Object container, String advice) {
    boolean promisesNone =
        container instanceof Collection<?> collection && !Items.promisesOrder(collection);
    return promisesNone ? Classes.noun(container.getClass()) + " promises no order" + advice : "";
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("exactly [").values(expected, ", ").text("] in order");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected.toArray()};
  }
}
