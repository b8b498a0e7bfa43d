package dev.akin.internal.checks.narrowing;

import dev.akin.internal.checks.logic.Presence;
import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One use of a selector as a check, which keeps what was selected. */
public final class Selection extends Check<Object> {
  private final Selector selector;
  private final List<Located> parts = new ArrayList<>();

  public Selection(Selector selector) {
    this.selector = selector;
  }

  /** The one part; where the selector takes many, the list of all. */
  public Located part() {
    MemberPath all = selector.pathOfAll();
    return all == null
        ? parts.get(0)
        : new Located(all, parts.stream().map(Located::value).toList());
  }

  /** Where each of many parts came from; null if there is just the one. */
  public @Nullable List<MemberPath> origins() {
    return selector.pathOfAll() == null ? null : parts.stream().map(Located::path).toList();
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    return selector.select(actual, this, report, parts::add);
  }

  @Override
  public void describe(ValuePrinter out) {
    selector.describe(out, Presence.ANYTHING);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {selector};
  }
}
