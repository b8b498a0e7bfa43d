package dev.akin.internal.chain;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the items of a list that a chain has gathered came from.
 *
 * @param origins the whole path of each item
 * @param whyEmpty words for an empty list that a filter has left
 * @param columns if the items are rows, the way on to each cell; the root for a cell with no name
 */
record Gathered(List<MemberPath> origins, Supplier<String> whyEmpty, List<MemberPath> columns) {
  /** The whole path of a place in the list; null unless that is in one of the items. */
  @Nullable MemberPath pathTo(List<Step> steps) {
    MemberPath item = choice(origins, steps, 0);
    MemberPath cell = choice(columns, steps, 1);
    boolean named = cell != null && !cell.isRoot();
    return item == null
        ? null
        : (cell != null && named ? item.join(cell) : item)
            .join(MemberPath.of(steps.subList(named ? 2 : 1, steps.size())));
  }

  /** Where the cells of one row came from; null unless the steps lead to a row. */
  @Nullable Gathered cellsOf(List<Step> steps) {
    return (columns.isEmpty() || steps.size() != 1 || choice(origins, steps, 0) == null)
        ? null
        : new Gathered(
            IntStream.range(0, columns.size())
                .mapToObj(
                    cell ->
                        Objects.requireNonNull(pathTo(List.of(steps.get(0), new Step.Index(cell)))))
                .toList(),
            () -> "",
            List.of());
  }

  private static @Nullable MemberPath choice(List<MemberPath> paths, List<Step> steps, int at) {
    return at < steps.size()
            && steps.get(at) instanceof Step.Index step
            && step.index() < paths.size()
        ? paths.get(step.index())
        : null;
  }
}
