package dev.akin.internal.result;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Diagnosis;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Thrown;
import dev.akin.internal.print.ValuePrinter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the findings of one check. A check is written once against a report; with {@link #QUIET}
 * it gives the verdict alone. Findings are never provisional: one that is here makes the check
 * fail.
 */
public final class Report {
  /** Keeps nothing, and so may be shared. */
  public static final Report QUIET = new Report(Detail.VERDICT, null, Dialect.JAVA);

  private static final int MOST_KEPT = 10_000;
  private static final int NONE = Integer.MAX_VALUE;

  /** How much a report wants to know. */
  private enum Detail {
    VERDICT,
    /** Whether the check applies: findings up to the first ordinary one. */
    PROBE,
    /** Every finding, but only to count them, so no nearest miss. */
    BRIEF,
    FULL
  }

  private final Detail detail;
  private final Dialect dialect;

  /** The report of the whole check, which keeps its warnings; null where none is wanted. */
  private final @Nullable Report whole;

  private @Nullable WarningLedger warnings;
  private @Nullable Report quiet;
  private boolean amongOthers;
  private List<Finding> findings = List.of();
  private int count;

  /** Where the first finding that is no doubt is, or would be. */
  private int firstOrdinary = NONE;

  private Report(Detail detail, @Nullable Report whole, Dialect dialect) {
    this.dialect = dialect;
    this.detail = detail;
    this.whole = detail == Detail.FULL && whole == null ? this : whole;
  }

  public static Report full() {
    return full(Dialect.JAVA);
  }

  public static Report full(Dialect dialect) {
    return new Report(Detail.FULL, null, dialect);
  }

  /** A report that is only counted, so it needs no nearest miss. */
  public Report brief() {
    return new Report(Detail.BRIEF, null, dialect);
  }

  /** An empty report of the same sort, for findings that may turn out not to count. */
  public Report branch() {
    return isQuiet() ? this : alike(dialect);
  }

  private Report alike(Dialect other) {
    Report empty = new Report(detail, whole, other);
    empty.amongOthers = amongOthers;
    return empty;
  }

  /** The rules for the value being checked, which every check follows. */
  public Dialect dialect() {
    return dialect;
  }

  /** Runs a check on a value of another dialect: one that is parsed JSON, or that no longer is. */
  public boolean within(Dialect other, Predicate<Report> check) {
    if (other == dialect) {
      return check.test(this);
    }
    Report inner = alike(other);
    return check.test(inner) || addAll(inner.outcome());
  }

  /** A report for a verdict on the side, whose warnings still reach the user. */
  public Report quiet() {
    if (isQuiet()) {
      return this;
    }
    quiet = quiet == null ? new Report(Detail.VERDICT, whole, dialect) : quiet;
    return quiet;
  }

  /** An empty report that tells whether a check applies. */
  public Report probe() {
    return new Report(Detail.PROBE, whole, dialect);
  }

  /** The same, for one of the items, keys, options or calls of a search. */
  public Report probeAmongOthers() {
    Report probe = probe();
    probe.amongOthers = true;
    return probe;
  }

  public boolean isAmongOthers() {
    return amongOthers;
  }

  /** Whether the first ordinary difference came since a mark. */
  public boolean isOrdinaryFrom(int mark) {
    return firstOrdinary != NONE && firstOrdinary >= mark;
  }

  public boolean isProbe() {
    return detail == Detail.PROBE;
  }

  public boolean isQuiet() {
    return detail == Detail.VERDICT;
  }

  /** Whether a check that has failed should go on. */
  public boolean wantsMore() {
    return !isQuiet() && !(isProbe() && firstOrdinary != NONE);
  }

  /** Whether warnings reach anyone. */
  public boolean listens() {
    return whole != null;
  }

  private WarningLedger warnings() {
    Report keeper = requireNonNull(whole);
    keeper.warnings = keeper.warnings == null ? new WarningLedger() : keeper.warnings;
    return keeper.warnings;
  }

  /**
   * Says that a check has passed without being able to fail; or, with no doubt, that it applied.
   */
  public void warn(Described check, @Nullable NotApplicable why) {
    if (listens()) {
      warnings().add(check, why);
    }
  }

  /** A mark for {@link #dropWarningsFrom}. */
  public int warningCount() {
    return whole == null || whole.warnings == null ? 0 : whole.warnings.count();
  }

  /** Takes back the warnings of a try that the verdict does not rest on. */
  public void dropWarningsFrom(int mark) {
    if (warningCount() > mark) {
      warnings().dropFrom(mark);
    }
  }

  /** Says that there is an ordinary difference, ahead of the findings that will describe it. */
  public void differsAnyway() {
    if (!isQuiet()) {
      firstOrdinary = Math.min(firstOrdinary, count);
    }
  }

  /** Why the check that failed into this report does not apply; null if it does. */
  public @Nullable NotApplicable whyNotApplicable() {
    NotApplicable why = null;
    NotApplicable nearMiss = null;
    for (Finding finding : findings) {
      NotApplicable own = finding.whyNotApplicable();
      if (own != null && own.cause().rulesOutAMatch()) {
        return own;
      } else if (own != null && own.cause() == NotApplicable.Cause.NEAR_MISS) {
        nearMiss = own;
      } else if (why == null || why.cause().isNear()) {
        why = own;
      }
    }
    // Beside anything but another near match, a near miss is an ordinary difference.
    return firstOrdinary != NONE
        ? null
        : nearMiss == null ? why : why == null || why.cause().isNear() ? nearMiss : null;
  }

  /** Says of the findings since a mark why they do not apply, or that they do. Returns false. */
  public boolean notApplicableFrom(int mark, @Nullable NotApplicable why) {
    for (int i = mark; i < findings.size(); i++) {
      findings.set(i, findings.get(i).withNotApplicable(why));
    }
    if (mark < count) {
      firstOrdinary = firstOrdinary < mark ? firstOrdinary : why == null ? mark : NONE;
    }
    return false;
  }

  /** Whether a finding at this mark would be shown, and so is worth work to explain. */
  public boolean explains(int mark) {
    return detail == Detail.FULL && mark < Message.MOST_DIFFERENCES;
  }

  /** The number of findings so far, which also marks where the next will be. */
  public int count() {
    return count;
  }

  /** Whether further findings are only counted. */
  public boolean isFull() {
    return count >= MOST_KEPT;
  }

  /** Adds a finding, and returns false, which is the verdict. */
  public boolean add(Finding finding) {
    if (!isQuiet()) {
      if (findings.isEmpty()) {
        findings = new ArrayList<>();
      }
      if (!isFull()) {
        findings.add(finding);
      }
      if (finding.whyNotApplicable() == null) {
        differsAnyway();
      }
      count++;
    }
    return false;
  }

  /** Takes over the result of a custom matcher, and returns its verdict. */
  public boolean adopt(Outcome outcome) {
    if (listens() && !outcome.warnings().isEmpty()) {
      warnings().passOn(outcome.warnings());
    }
    return outcome.passed() || addAll(outcome);
  }

  public boolean addAll(Outcome outcome) {
    if (!isQuiet()) {
      outcome.findings().forEach(this::add);
      count += outcome.count() - outcome.findings().size();
    }
    return false;
  }

  /** Says that a matcher rejected a value, and returns false. */
  public boolean reject(Described matcher, @Nullable Object actual) {
    return !isQuiet() && reject(matcher, actual, () -> "");
  }

  public boolean reject(Described matcher, @Nullable Object actual, Supplier<String> note) {
    return !isQuiet()
        && add(
            Finding.of(() -> new Facts(ValuePrinter.of(matcher), ValuePrinter.of(actual), ""))
                .withNote(note));
  }

  /** Says that an error is not what was wanted, and returns false. */
  public boolean rejectError(Described wanted, String lead, Throwable error) {
    return !isQuiet()
        && add(
            Finding.of(() -> new Facts(ValuePrinter.of(wanted), lead + Thrown.headline(error), ""))
                .withNote(() -> Thrown.origin(error)));
  }

  /** Says that a value is not of a type that a matcher takes, and returns false. */
  public boolean rejectType(Described matcher, @Nullable Object actual, String wanted) {
    int mark = count;
    return !isQuiet()
        && (reject(matcher, actual, () -> dialect.notA(wanted, actual))
            || notApplicableFrom(mark, NotApplicable.otherKind(wanted, actual)));
  }

  /** Records an error met after the verdict was known, so that check agrees with matches. */
  public boolean undecided(CheckException error) {
    return add(
        Finding.of(
            () ->
                new Facts(
                    "a value that can be checked",
                    "not checked",
                    requireNonNull(error.getMessage()))));
  }

  /** Puts a path before the findings since a mark. */
  public void under(int mark, MemberPath prefix) {
    for (int i = mark; i < findings.size(); i++) {
      findings.set(i, findings.get(i).under(prefix));
    }
  }

  /** Adds a note to the finding at a mark, if there is one. */
  public void note(int mark, Supplier<String> note) {
    if (mark < findings.size()) {
      findings.set(mark, findings.get(mark).withNote(note));
    }
  }

  /** Lets one diagnosis of the value at a place stand for the findings since a mark. */
  public void summarize(int mark, MemberPath place, Supplier<@Nullable Diagnosis> words) {
    BitSet marks = new BitSet();
    marks.set(mark, count);
    summarize(marks, place, words);
  }

  /** The same, for the findings at some marks. */
  public void summarize(BitSet marks, MemberPath place, Supplier<@Nullable Diagnosis> words) {
    Summary summary = new Summary(place, marks.cardinality(), words);
    for (int i = marks.nextSetBit(0); i >= 0 && i < findings.size(); i = marks.nextSetBit(i + 1)) {
      findings.set(i, findings.get(i).with(summary));
      summary = Summary.COVERED;
    }
  }

  /** The place of the finding at a mark that {@link #explains} accepts. */
  public MemberPath placeAt(int mark) {
    return findings.get(mark).place();
  }

  /** Counts differences that a full report would not keep. */
  public void countMore(int differences) {
    count += differences;
  }

  /** Drops the findings since a mark, to be replaced by a better account of the same failure. */
  public void dropFrom(int mark) {
    if (count > mark) {
      findings.subList(Math.min(mark, findings.size()), findings.size()).clear();
      count = mark;
      firstOrdinary = firstOrdinary < mark ? firstOrdinary : NONE;
    }
  }

  /**
   * Whether there are findings, and the first lies inside the value, which so has the right form.
   */
  public boolean hasTheRightForm() {
    return startsInside(findings);
  }

  static boolean startsInside(List<Finding> findings) {
    return !findings.isEmpty()
        && (!findings.get(0).place().isRoot() || findings.get(0).side() != Finding.Side.BOTH);
  }

  public Outcome outcome() {
    return outcome(null);
  }

  /** With only the warnings of some causes; null for all. */
  public Outcome outcome(@Nullable Predicate<NotApplicable.Cause> kept) {
    if (count > 0) {
      return new Outcome(List.copyOf(findings), count, List.of());
    }
    List<String> raised = warnings == null ? List.of() : warnings.inWords(kept);
    return raised.isEmpty() ? Outcome.PASS : new Outcome(List.of(), 0, raised);
  }
}
