package dev.akin.internal.checks.items;

import dev.akin.internal.matcher.Check;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A check on the items of an array (a Java array or a List) or of any container. */
abstract class ItemsCheck extends Check<Object> {
  /** Whether it takes only what has positions. */
  abstract boolean needsArray();

  abstract boolean test(Object container, List<?> items, Report report);

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    List<?> items = needsArray() ? Items.ofArray(actual) : Items.ofContainer(actual);
    if (actual == null || items == null) {
      return report.rejectType(
          this, actual, needsArray() ? "an array or a List" : "an array or an Iterable");
    }
    return test(actual, items, report);
  }
}
