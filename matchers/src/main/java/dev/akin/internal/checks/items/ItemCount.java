package dev.akin.internal.checks.items;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Phrases;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Alternatives;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.StandIns;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Matches a container by how many of its items fit, and text by how often it has a substring. */
public final class ItemCount extends Check<Object> {
  private final @Nullable Object item;
  private final Object count;

  public ItemCount(@Nullable Object item, @Nullable Object count) {
    this.item = item;
    this.count = Arguments.count(count, "count");
  }

  @Override
  protected boolean test(@Nullable Object given, Report report) {
    Object actual = StandIns.textOrItself(given);
    Pattern piece =
        !(actual instanceof CharSequence)
            ? null
            : item instanceof Pattern pattern
                ? pattern
                : (item instanceof CharSequence || item instanceof Character)
                    ? Pattern.compile(item.toString(), Pattern.LITERAL)
                    : null;
    if (piece != null && actual instanceof CharSequence text) {
      return judge((int) piece.matcher(text).results().count(), null, actual, report);
    }
    List<?> items = Items.ofContainer(actual);
    if (actual == null || items == null) {
      return report.rejectType(this, actual, "an array or an Iterable");
    }
    Alternatives tries = new Alternatives(report.listens() ? report.probe() : report);
    boolean ordered = Items.isOrdered(actual);
    int found = 0;
    for (int i = 0; i < items.size(); i++) {
      found +=
          tries.ended(
                  Walk.testPart(
                      Step.item(ordered, i, items.get(i)), item, items.get(i), tries.next()))
              ? 1
              : 0;
    }
    return judge(
        found,
        found == 0 && report.listens() ? ItemSearch.whyNotFound(item, actual, tries) : null,
        actual,
        report);
  }

  private boolean judge(
      int found, @Nullable NotApplicable why, @Nullable Object actual, Report report) {
    int mark = report.count();
    if (Walk.test(count, found, report.quiet())) {
      report.warn(this, why);
      return true;
    }
    return report.reject(this, actual, () -> "it has " + found)
        || report.notApplicableFrom(mark, why);
  }

  @Override
  public void describe(ValuePrinter out) {
    Phrases.nested(Phrases.nested(out.text("a value whose count of "), item).text(" is "), count);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {item, count};
  }
}
