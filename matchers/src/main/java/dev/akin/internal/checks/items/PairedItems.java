package dev.akin.internal.checks.items;

import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.checks.logic.AnyOf;
import dev.akin.internal.equality.Search;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Alternatives;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Matches a container in which each expected item has an item of its own, in any order. */
public final class PairedItems extends ItemsCheck implements Searching {
  /** The factories. */
  public enum Form {
    ARRAY_WITH,
    CONTAINER_WITH,
    SOME_ITEM,
    IN_ANY_ORDER
  }

  private final Form form;
  private final List<?> expected;

  public PairedItems(Form form, List<?> expected) {
    this.form = form;
    this.expected = expected;
  }

  @Override
  boolean needsArray() {
    return form == Form.ARRAY_WITH;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    return (form == Form.IN_ANY_ORDER
            && MapEntries.areSought(expected, actual)
            && !(expected.isEmpty() && actual instanceof Iterable))
        ? MapEntries.areAll(expected, actual, this, report)
        : super.test(actual, report);
  }

  @Override
  boolean test(Object container, List<?> items, Report report) {
    if (report.isProbe()) {
      return probe(container, items, report);
    } else if (isOneSearch()
        && (report.isQuiet() || Search.isWorthIt(AnyOf.optionsOf(expected.get(0)), items))) {
      return ItemSearch.indexOf(expected.get(0), container, items, new Alternatives(report)) >= 0
          || report.reject(this, container);
    }
    int mark = report.count();
    return Walk.pair(expected, container, items, form == Form.IN_ANY_ORDER, report)
        || report.notApplicableFrom(mark, null);
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    List<?> items = Items.ofContainer(actual);
    if (actual == null || items == null || form == Form.IN_ANY_ORDER) {
      return "";
    }
    boolean ordered = Items.isOrdered(actual);
    return expected.stream()
        .limit(3)
        .map(
            wanted -> {
              int at = ItemSearch.indexOf(wanted, actual, items, new Alternatives(quiet));
              return at < 0
                  ? ""
                  : ordered
                      ? Searching.hitAt(
                          MemberPath.ROOT.then(new Step.Index(at)), wanted, items.get(at), quiet)
                      : "it has " + ValuePrinter.of(items.get(at));
            })
        .collect(Collectors.joining("\n"));
  }

  /** One item among others needs no pairing. */
  private boolean isOneSearch() {
    return expected.size() == 1 && form != Form.IN_ANY_ORDER;
  }

  private boolean probe(Object container, List<?> items, Report report) {
    if (!isOneSearch() && test(container, items, report.quiet())) {
      return true;
    }
    int mark = report.count();
    ItemSearch search = ItemSearch.of(expected, container, items, report);
    NotApplicable why = search.whyNotApplicable();
    boolean sizeDiffers = form == Form.IN_ANY_ORDER && expected.size() != items.size();
    return (isOneSearch() && search.foundAll())
        || report.reject(this, container)
        || report.notApplicableFrom(
            mark,
            sizeDiffers && why != null && why.cause() == NotApplicable.Cause.NEAR_MISS
                ? null
                : why);
  }

  @Override
  public void describe(ValuePrinter out) {
    if (form == Form.SOME_ITEM) {
      Phrases.being(out.text("a container with an item "), expected.get(0));
      return;
    }
    out.text(
        switch (form) {
          case ARRAY_WITH -> "an array with [";
          case CONTAINER_WITH, SOME_ITEM -> "a container with [";
          case IN_ANY_ORDER -> "exactly [";
        });
    out.values(expected, ", ").text(form == Form.IN_ANY_ORDER ? "] in any order" : "]");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {form, expected.toArray()};
  }
}
