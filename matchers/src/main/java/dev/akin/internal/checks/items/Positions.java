package dev.akin.internal.checks.items;

import dev.akin.internal.equality.Walk;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches an array in which some items stand in a given order. */
public final class Positions extends ItemsCheck {
  /** Where the items must be. */
  public enum Form {
    START("an array starting with ["),
    END("an array ending with ["),
    ADJACENT("an array with the sequence ["),
    SPREAD("an array with, in order, [");

    private final String lead;

    Form(String lead) {
      this.lead = lead;
    }
  }

  private final Form form;
  private final List<?> expected;

  public Positions(Form form, List<?> expected) {
    this.form = form;
    this.expected = expected;
  }

  @Override
  boolean needsArray() {
    return true;
  }

  @Override
  boolean test(Object container, List<?> items, Report report) {
    int size = items.size();
    if (size < expected.size()) {
      return report.reject(this, container, () -> "only " + Notation.count(size, "item"));
    }
    int mark = report.count();
    return switch (form) {
      case START -> from(0, items, report);
      case END -> from(size - expected.size(), items, report);
      case ADJACENT ->
          anywhere(container, items, report)
              || notApplicableAsASearch(mark, container, items, report);
      case SPREAD ->
          Walk.findInOrder(expected, container, items, report)
              || notApplicableAsASearch(mark, container, items, report);
    };
  }

  private boolean notApplicableAsASearch(int mark, Object container, List<?> items, Report report) {
    return report.notApplicableFrom(
        mark,
        report.isProbe()
            ? ItemSearch.of(expected, container, items, report).whyNotApplicable()
            : null);
  }

  private boolean from(int start, List<?> items, Report report) {
    boolean holds = true;
    for (int i = 0; i < expected.size() && (holds || report.wantsMore()); i++) {
      holds &= fits(i, start + i, items, report);
    }
    return holds;
  }

  private boolean anywhere(Object container, List<?> items, Report report) {
    int longest = 0;
    int nearest = 0;
    for (int start = 0; start + expected.size() <= items.size(); start++) {
      int run = 0;
      while (run < expected.size() && fits(run, start + run, items, report.quiet())) {
        run++;
      }
      if (run == expected.size()) {
        return true;
      } else if (run > longest) {
        longest = run;
        nearest = start;
      }
    }
    if (longest == 0 || report.isQuiet()) {
      return report.reject(this, container);
    }
    int mark = report.count();
    int start = nearest;
    from(start, items, report);
    report.note(mark, () -> "the nearest miss for " + description() + " starts at [" + start + "]");
    return false;
  }

  private boolean fits(int wanted, int at, List<?> items, Report report) {
    return Walk.testPart(
        new Step.Index(at, items.get(at)), expected.get(wanted), items.get(at), report);
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(form.lead).values(expected, ", ").text("]");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {form, expected.toArray()};
  }
}
