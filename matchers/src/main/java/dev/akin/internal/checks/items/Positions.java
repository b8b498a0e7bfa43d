package dev.akin.internal.checks.items;

import dev.akin.core.CheckException;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.guard.Shortcuts;
import dev.akin.internal.index.Fingerprints;
import dev.akin.internal.options.Options;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Prefixes;
import java.util.List;
import java.util.stream.Stream;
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
    long[] hashes = null;
    long spareTries = Shortcuts.areOn() ? 2L * items.size() + 1000 : Long.MAX_VALUE;
    for (int start = 0; start + expected.size() <= items.size(); start++) {
      if (spareTries < 0) {
        hashes = hashesOf(items, report);
        spareTries = Long.MAX_VALUE;
      }
      // Where runs start again and again, only the place with the longest run of equal hashes is
      // tried.
      Prefixes.Match best = hashes == null ? null : longestRun(hashes, start);
      start = best == null ? start : Math.min(best.start(), items.size() - expected.size());
      int run = 0;
      while (run < expected.size() && fits(run, start + run, items, report.quiet())) {
        run++;
      }
      spareTries -= run;
      if (run == expected.size()) {
        return true;
      } else if (run > longest) {
        longest = run;
        nearest = start;
      }
      if (best != null && best.length() < expected.size()) {
        break;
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

  /** The hashes of the expected items and then of the actual ones; null where there can be none. */
  private long @Nullable [] hashesOf(List<?> items, Report report) {
    try {
      return Fingerprints.ofEach(
          Stream.concat(expected.stream(), items.stream()).toList(),
          Options.STRICT.in(report.dialect()));
    } catch (CheckException e) {
      return null; // if that matters, a trial will meet it too
    }
  }

  private Prefixes.Match longestRun(long[] hashes, int from) {
    int size = expected.size();
    return Prefixes.longest(
        i -> hashes[i], size, i -> hashes[size + i], from, hashes.length - size);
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
