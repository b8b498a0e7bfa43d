package dev.akin.internal.checks.items;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.checks.logic.Custom;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Alternatives;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Matches a container of which every item, or some, satisfies a predicate that also takes its
 * index.
 */
public final class IndexedItems<E> extends Check<Object> {
  private final boolean every;
  private final BiPredicate<? super E, Integer> predicate;

  public IndexedItems(boolean every, BiPredicate<? super E, Integer> predicate) {
    this.every = every;
    this.predicate = requireNonNull(predicate, "predicate");
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    List<?> items = Items.ofContainer(actual);
    if (items == null) {
      return report.rejectType(this, actual, "an array or an Iterable");
    }
    boolean ordered = Items.isOrdered(actual);
    Alternatives tries = new Alternatives(report);
    int mark = report.count();
    boolean all = true;
    for (int i = 0; i < items.size() && (all || report.wantsMore()); i++) {
      int index = i;
      boolean fits =
          Walk.testPart(
              Step.item(ordered, i, items.get(i)),
              Custom.<E>ofPredicate(item -> predicate.test(item, index)),
              items.get(i),
              every ? report : tries.next());
      if (!every && tries.ended(fits)) {
        return true;
      }
      all &= fits || !every;
    }
    return every
        ? (all || report.notApplicableFrom(mark, null))
        : (report.reject(this, actual) || report.notApplicableFrom(mark, tries.whyNotApplicable()));
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(
        "a container "
            + (every ? "whose every item" : "with an item that")
            + " satisfies the predicate");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {every, predicate};
  }
}
