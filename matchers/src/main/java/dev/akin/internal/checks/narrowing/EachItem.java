package dev.akin.internal.checks.narrowing;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.checks.logic.Custom;
import dev.akin.internal.checks.objects.Selector;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Alternatives;
import dev.akin.internal.result.NearestMiss;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Spelling;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Located;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Selects a member of each item of a container, or those of its items that a matcher accepts.
 *
 * @param member what to take from each item; null to take the item itself
 * @param way the path from an item to what is taken from it
 * @param filter which items to take; null for all
 */
public record EachItem(@Nullable Selector member, MemberPath way, @Nullable Matcher<?> filter)
    implements Selector {
  private static final int MOST_WEIGHED = 1000;

  @Override
  public boolean select(
      @Nullable Object actual, Described wanted, Report report, Predicate<Located> sink) {
    List<?> items = Items.ofContainer(actual);
    if (items == null) {
      return report.rejectType(wanted, actual, "a container");
    }
    Alternatives tries = new Alternatives(report.probe());
    boolean ordered = Items.isOrdered(actual);
    boolean holds = true;
    boolean someKept = false;
    for (int i = 0; i < items.size(); i++) {
      Located item =
          new Located(MemberPath.ROOT.then(Step.item(ordered, i, items.get(i))), items.get(i));
      if (filter == null
          || tries.ended(Walk.testAt(item.path(), filter, item.value(), tries.next()))) {
        someKept = true;
        holds &= take(item, wanted, report, sink);
      }
    }
    report.warn(wanted, someKept ? null : tries.whyNotApplicable());
    return holds;
  }

  private boolean take(Located item, Described wanted, Report report, Predicate<Located> sink) {
    int mark = report.count();
    try {
      return member == null
          ? sink.test(item)
          : member.select(
              item.value(),
              wanted,
              report,
              part -> sink.test(new Located(item.path().join(part.path()), part.value())));
    } catch (CheckException e) {
      throw Undecided.under(item.path(), e);
    } finally {
      report.under(mark, item.path());
    }
  }

  @Override
  public MemberPath pathOfAll() {
    return member == null ? MemberPath.ROOT : MemberPath.ROOT.then(new Step.Every()).join(way);
  }

  @Override
  public void describe(ValuePrinter out, @Nullable Object expected) {
    if (member != null) {
      member.describe(out, expected);
    } else {
      out.text("the items that are ").value(filter);
    }
  }

  /** Words for why its filter has left nothing of a container; empty if there was nothing. */
  public String whyEmpty(@Nullable Object container) {
    List<?> items = filter == null ? null : Items.ofContainer(container);
    if (filter == null || items == null || items.isEmpty()) {
      return "";
    }
    NearestMiss nearest = new NearestMiss();
    Outcome miss = Outcome.PASS;
    // A user's condition is not run again, and could not say what came near.
    for (int i = 0; !(filter instanceof Custom) && i < Math.min(items.size(), MOST_WEIGHED); i++) {
      Outcome outcome = Check.of(filter).check(items.get(i));
      miss =
          outcome.hasTheRightForm()
                  && nearest.offer(
                      i,
                      outcome,
                      Spelling.sharedEnds(
                          outcome.findings().get(0).expected(), outcome.findings().get(0).actual()))
              ? outcome
              : miss;
    }
    return "the filter left none of "
        + Notation.count(items.size(), "item")
        + "; it asks for "
        + ValuePrinter.of(filter)
        + "\n"
        + (miss.passed()
            ? "they are " + ValuePrinter.of(items)
            : "the nearest is ["
                + nearest.index()
                + "] "
                + ValuePrinter.of(items.get(nearest.index()))
                + "\n"
                + miss.findings().get(0));
  }
}
