package dev.akin.internal.checks.items;

import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.checks.logic.AnyOf;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.equality.Search;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a container all of whose items are as expected, and reports each that is not. */
public final class EveryItem extends ItemsCheck {
  private final @Nullable Object expected;

  public EveryItem(@Nullable Object expected) {
    this.expected =
        expected instanceof Not<?> negation ? new Not<>(negation.original(), true) : expected;
  }

  @Override
  boolean needsArray() {
    return false;
  }

  @Override
  boolean test(Object container, List<?> items, Report report) {
    List<?> options =
        AnyOf.optionsOf(expected instanceof Not<?> negation ? negation.original() : expected);
    Search search =
        Search.isWorthIt(options, items)
            ? Search.bothWays(
                options, container, items, expected instanceof Not ? report.brief() : report)
            : null;
    if (search != null && expected instanceof Not && search.firstMatched() < 0) {
      return new ContainingEach(false, options).run(items, report);
    }
    boolean ordered = Items.isOrdered(container);
    int mark = report.count();
    boolean holds = true;
    boolean someApplied = false;
    for (int i = 0; i < items.size() && (holds || report.wantsMore()); i++) {
      Object item = items.get(i);
      Step step = Step.item(ordered, i, item);
      boolean fits =
          search == null
              ? Walk.testPart(step, expected, item, report)
              : search.isMatched(i) != (expected instanceof Not)
                  || explain(step, item, report.count() - mark, report);
      someApplied |= fits;
      holds &= fits;
    }
    return holds || ((someApplied || !report.wantsMore()) && report.notApplicableFrom(mark, null));
  }

  /** Reports an item that a search has found to offend. Returns false. */
  private boolean explain(Step step, @Nullable Object item, int earlier, Report report) {
    int mark = report.count();
    if (earlier >= Search.MOST_EXPLAINED
        || report.isQuiet()
        || Walk.testPart(step, expected, item, report)) {
      report.reject(DeepEqual.expecting(expected), item);
      report.under(mark, MemberPath.ROOT.then(step));
    }
    return false;
  }

  @Override
  public void describe(ValuePrinter out) {
    if (expected instanceof Not<?> negation) {
      Phrases.being(out.text("a container with no item "), negation.original());
    } else {
      Phrases.nested(out.text("a container whose every item is "), expected);
    }
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected};
  }
}
