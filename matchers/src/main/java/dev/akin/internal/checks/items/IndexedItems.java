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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Matches a container of which every item, or some, satisfies a predicate that also takes its
 * index.
 */
public final class IndexedItems<E> extends Check<Object> {
  private final boolean every;
  private final BiPredicate<? super E, Integer> predicate;
  private final transient Supplier<@Nullable String> clause;

  /** Takes words for the predicate, as {@link Custom#ofPredicate} does. */
  public IndexedItems(
      boolean every, BiPredicate<? super E, Integer> predicate, Supplier<@Nullable String> clause) {
    this.clause = clause;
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
              Custom.<E>ofPredicate(item -> predicate.test(item, index), clause),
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
    String source = clause.get();
    out.text(
        "a container "
            + (source == null
                ? (every ? "whose every item" : "with an item that") + " satisfies the predicate"
                : (every ? "whose every item is one " : "with an item ") + source));
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {every, predicate};
  }
}
