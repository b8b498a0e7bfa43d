package dev.akin.internal.checks.items;

import dev.akin.internal.equality.MissingAndExtra;
import dev.akin.internal.equality.Search;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a container that has each of some items at least once, and nothing else. */
public final class ItemsOnly extends ItemsCheck {
  private final List<?> expected;

  public ItemsOnly(List<?> expected) {
    this.expected = expected;
  }

  @Override
  boolean needsArray() {
    return false;
  }

  @Override
  boolean test(Object container, List<?> items, Report report) {
    int mark = report.count();
    Search search = Search.bothWays(expected, container, items, report);
    boolean holds = true;
    MissingAndExtra missingAndExtra = new MissingAndExtra(container, items, -1);
    for (int e = 0; e < expected.size() && (holds || report.wantsMore()); e++) {
      Object item = expected.get(e);
      if (!search.hasFound(e)) {
        missingAndExtra.lacks(report.count(), item, -1, false);
        holds =
            report.add(
                Finding.of(
                    Finding.Side.EXPECTED,
                    () ->
                        new Facts(
                            "an item " + ValuePrinter.of(item), ValuePrinter.of(container), "")));
      }
    }
    boolean ordered = Items.isOrdered(container);
    for (int a = 0; a < items.size() && (holds || report.wantsMore()); a++) {
      Object item = items.get(a);
      if (!search.isMatched(a)) {
        missingAndExtra.has(report.count(), a, 1);
        holds = report.add(Finding.extra("item", item).under(Step.item(ordered, a, item)));
      }
    }
    missingAndExtra.summarize(report, MemberPath.ROOT);
    return holds
        || report.notApplicableFrom(
            mark,
            report.isProbe()
                ? ItemSearch.of(expected, container, items, report).whyNotApplicable()
                : null);
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("a container with only [").values(expected, ", ").text("], each at least once");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected.toArray()};
  }
}
