package dev.akin.internal.checks.calls;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.checks.items.Length;
import dev.akin.internal.checks.objects.ObjectWith;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Alternatives;
import dev.akin.internal.result.NearestMiss;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.result.Report;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Matches the {@link CallHistory} of a mock function. */
public final class HistoryCheck extends Check<Object> implements Searching {
  private static final Step CALLS = new Step.Name("calls");

  private final Described description;
  private final BiPredicate<CallHistory, Report> test;

  /** What a call must be to count as a hit; null where the check is no search. */
  private final transient @Nullable ArgumentsCheck sought;

  /** A test that fails without a finding gets the description and the whole history as one. */
  private HistoryCheck(Described description, BiPredicate<CallHistory, Report> test) {
    this(description, null, test);
  }

  private HistoryCheck(
      Described description,
      @Nullable ArgumentsCheck sought,
      BiPredicate<CallHistory, Report> test) {
    this.description = description;
    this.sought = sought;
    this.test = test;
  }

  public static HistoryCheck called() {
    return new HistoryCheck(
        out -> out.text("a call"), (history, report) -> !history.calls().isEmpty());
  }

  public static HistoryCheck times(@Nullable Object count) {
    Matcher<Object> length = new Length(false, requireNonNull(count, "count"));
    return new HistoryCheck(
        out ->
            out.text(
                count instanceof Number number
                    ? Notation.count(number.longValue(), "call")
                    : "a count of calls that is " + ValuePrinter.of(count)),
        (history, report) -> length.matches(history.calls()));
  }

  public static HistoryCheck exhausted() {
    return new HistoryCheck(
        out -> out.text("enough calls to use every Once answer"),
        (history, report) -> history.exhausted());
  }

  public static HistoryCheck calledWith(List<?> expected) {
    ArgumentsCheck arguments = new ArgumentsCheck(expected);
    Described description = out -> out.text("a call with ").value(arguments);
    return new HistoryCheck(
        description,
        arguments,
        (history, report) -> {
          Outcome nearest = null;
          NearestMiss misses = new NearestMiss();
          int mark = report.count();
          Alternatives calls = new Alternatives(report);
          for (int i = 0; i < history.calls().size(); i++) {
            Report branch = calls.nextInFull();
            if (calls.ended(
                Walk.testAt(
                    MemberPath.ROOT
                        .then(CALLS)
                        .then(new Step.Index(i))
                        .then(new Step.Name("arguments")),
                    arguments,
                    history.calls().get(i).arguments(),
                    branch))) {
              return true;
            }
            nearest =
                !report.isQuiet() && misses.offer(i, branch.outcome(), 0)
                    ? branch.outcome()
                    : nearest;
          }
          if (nearest == null || report.isQuiet()) {
            report.reject(description, history);
          } else {
            report.addAll(
                nearest.withNote(
                    "no call was with "
                        + arguments
                        + "; this is the nearest of "
                        + history.calls().size()));
          }
          NotApplicable impossible = history.whyNotApplicable(expected);
          return report.notApplicableFrom(
              mark, impossible != null ? impossible : calls.whyNotApplicable());
        });
  }

  public static HistoryCheck exactly(List<?>[] calls) {
    List<Matcher<Object>> expected =
        Arrays.stream(requireNonNull(calls, "calls"))
            .map(call -> new ArgumentsCheck(Arguments.copy(call, "a call in calls")))
            .<Matcher<Object>>map(arguments -> ObjectWith.of(Map.of("arguments", arguments)))
            .toList();
    Described description =
        out ->
            out.text("exactly the calls [")
                .each(
                    Arrays.asList(calls).iterator(),
                    calls.length,
                    ", ",
                    call -> out.value(new CallHistory.Called(call)))
                .text("]");
    return new HistoryCheck(
        description,
        (history, report) -> {
          int mark = report.count();
          NotApplicable impossible =
              Arrays.stream(calls)
                  .map(history::whyNotApplicable)
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(null);
          return (history.calls().size() == expected.size()
                  ? Walk.testPart(CALLS, expected, history.calls(), report)
                  : report.reject(description, history))
              || (impossible != null && report.notApplicableFrom(mark, impossible));
        });
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    int mark = report.count();
    return test.test((CallHistory) requireNonNull(actual), report)
        || (report.count() == mark && report.reject(this, actual));
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    List<CallHistory.Called> calls = ((CallHistory) requireNonNull(actual)).calls();
    for (int i = 0; sought != null && i < calls.size(); i++) {
      if (sought.run(calls.get(i).arguments(), quiet)) {
        return "calls[" + i + "] is " + ValuePrinter.of(calls.get(i));
      }
    }
    return "";
  }

  @Override
  public void describe(ValuePrinter out) {
    description.describe(out);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {description, test};
  }
}
