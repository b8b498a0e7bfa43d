package dev.akin.internal.checks.items;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.checks.logic.Custom;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
      return report.reject(this, actual);
    }
    boolean ordered = Items.isOrdered(actual);
    IntPredicate holds =
        i ->
            Walk.testPart(
                Step.item(ordered, i, items.get(i)),
                Custom.<E>ofPredicate(item -> predicate.test(item, i)),
                items.get(i),
                every ? report : Report.QUIET);
    IntStream indexes = IntStream.range(0, items.size());
    if (!every) {
      return indexes.anyMatch(holds) || report.reject(this, actual);
    }
    return report.isQuiet() ? indexes.allMatch(holds) : indexes.filter(holds.negate()).count() == 0;
  }

  @Override
  public void describe(Line out) {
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
