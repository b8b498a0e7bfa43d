package dev.akin.internal.chain;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import java.util.List;
import java.util.function.Supplier;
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

  private static @Nullable MemberPath choice(List<MemberPath> paths, List<Step> steps, int at) {
    return at < steps.size()
            && steps.get(at) instanceof Step.Index step
            && step.index() < paths.size()
        ? paths.get(step.index())
        : null;
  }
}
