package dev.akin.internal.checks.logic;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Alternatives;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NearestMiss;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches what any of some matchers does, stopping at the first that holds. */
public final class AnyOf<T> extends Check<T> implements Searching {
  private static final int MOST_NOTED = 8;

  private final List<Check<?>> options;

  private AnyOf(List<Check<?>> options) {
    this.options = options;
  }

  public static <T> AnyOf<T> of(Matcher<?>[] matchers) {
    return new AnyOf<>(Arguments.checks(matchers, "matchers"));
  }

  /** Any of some values or matchers. */
  public static <T> AnyOf<T> expecting(List<?> options) {
    return new AnyOf<>(options.stream().<Check<?>>map(DeepEqual::expecting).toList());
  }

  /** A chain of {@code or} stays flat, however long. */
  public static <T> AnyOf<T> joining(Matcher<?> first, Matcher<?> second) {
    List<Check<?>> options =
        new ArrayList<>(first instanceof AnyOf<?> any ? any.options : List.of(Check.of(first)));
    options.add(Check.of(second));
    return new AnyOf<>(options);
  }

  /**
   * The values or matchers of which an expected value takes any one; empty if it is no such choice.
   */
  public static List<?> optionsOf(@Nullable Object expected) {
    return expected instanceof AnyOf<?> any
        ? any.options.stream().map(DeepEqual::unwrap).toList()
        : List.of();
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    Alternatives arms = new Alternatives(report);
    List<Report> misses = report.isQuiet() ? List.of() : new ArrayList<>();
    for (int i = 0; i < options.size(); i++) {
      Check<?> option = options.get(i);
      Report branch = arms.nextInFull();
      if (arms.ended(option.run(actual, branch))) {
        return true;
      } else if (!report.isQuiet()) {
        misses.add(branch);
      }
    }
    int mark = report.count();
    return !report.isQuiet()
        && (explain(actual, misses, report)
            || report.notApplicableFrom(
                mark,
                options.isEmpty()
                    ? NotApplicable.of(
                        NotApplicable.Cause.IMPOSSIBLE,
                        "it was given no options; give at least one")
                    : arms.whyNotApplicable()));
  }

  private boolean explain(@Nullable Object actual, List<Report> misses, Report report) {
    List<Report> near = misses.stream().filter(Report::hasTheRightForm).toList();
    if (near.size() != 1) {
      return report.reject(this, actual, () -> nearest(misses));
    }
    int mark = report.count();
    report.addAll(near.get(0).outcome());
    report.note(mark, () -> "in the only option that has this form");
    return false;
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    return options.stream()
        .filter(option -> option.run(actual, quiet))
        .findFirst()
        .map(
            option ->
                ("it is " + option.description() + "\n" + Searching.hitOf(option, actual, quiet))
                    .strip())
        .orElse("");
  }

  private static String nearest(List<Report> misses) {
    NearestMiss nearest = new NearestMiss();
    IntStream.range(0, misses.size())
        .filter(i -> misses.get(i).hasTheRightForm())
        .forEach(i -> nearest.offer(i, misses.get(i).outcome(), 0));
    int best = nearest.index();
    if (best < 0) {
      // An option that prints like the value knows what separates them.
      return misses.stream()
          .limit(100)
          .map(miss -> miss.outcome().findings().get(0))
          .filter(f -> f.expected().equals(f.actual()))
          .map(Finding::note)
          .findFirst()
          .orElse("");
    }

    return IntStream.range(0, misses.size())
        .filter(i -> i < MOST_NOTED || i == best)
        .mapToObj(
            i ->
                "option "
                    + (i + 1)
                    + (i == best ? ", the nearest: " : ": ")
                    + inBrief(misses.get(i), i == best ? 3 : 1))
        .collect(Collectors.joining("\n", "", misses.size() > MOST_NOTED + 1 ? "\n..." : ""));
  }

  private static String inBrief(Report miss, int most) {
    return miss.outcome().findings().stream()
        .limit(most)
        .map(finding -> Escapes.cut(finding.toString(), 150))
        .collect(
            Collectors.joining(
                "; ", "", miss.count() > most ? "; and " + (miss.count() - most) + " more" : ""));
  }

  @Override
  public boolean acceptsAbsence() {
    return options.stream().anyMatch(option -> option.acceptsAbsence());
  }

  @Override
  public boolean isCompound() {
    return options.size() > 1;
  }

  @Override
  public void describe(ValuePrinter out) {
    Phrases.joined(out.text(options.isEmpty() ? "one of no options" : ""), options, " or ");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {options};
  }
}
