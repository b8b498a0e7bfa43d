package dev.akin.internal.result;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Contrast;
import dev.akin.internal.print.Described;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the findings of one check. A check is written once against a report; with {@link #QUIET}
 * it gives the verdict alone. Findings are never provisional: one that is here makes the check
 * fail.
 */
public final class Report {
  /** Keeps nothing, and so may be shared. */
  public static final Report QUIET = new Report(false);

  private static final int MOST_KEPT = 10_000;

  private final boolean explains;
  private List<Finding> findings = List.of();
  private int count;

  private Report(boolean explains) {
    this.explains = explains;
  }

  public static Report full() {
    return new Report(true);
  }

  /** A report that is only counted, so it needs no nearest miss. */
  public static Report brief() {
    return new Report(false);
  }

  /** An empty report of the same sort, for findings that may turn out not to count. */
  public Report branch() {
    return isQuiet() ? this : new Report(explains);
  }

  public boolean isQuiet() {
    return this == QUIET;
  }

  /** Whether a finding at this mark would be shown, and so is worth work to explain. */
  public boolean explains(int mark) {
    return explains && mark < Message.MOST_DIFFERENCES;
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
      count++;
    }
    return false;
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
        && add(Finding.of(() -> new Facts(Line.of(matcher), Line.of(actual), "")).withNote(note));
  }

  /** Says that a value is not of a type that a matcher takes, and returns false. */
  public boolean rejectType(Described matcher, @Nullable Object actual, String wanted) {
    return !isQuiet() && reject(matcher, actual, () -> Contrast.notA(wanted, actual));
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

  /** Drops the findings since a mark, to be replaced by a better account of the same failure. */
  public void dropFrom(int mark) {
    if (count > mark) {
      findings.subList(Math.min(mark, findings.size()), findings.size()).clear();
      count = mark;
    }
  }

  /**
   * Whether there are findings, and the first lies inside the value, which so has the right form.
   */
  public boolean isNearMiss() {
    return !findings.isEmpty()
        && (!findings.get(0).place().isRoot() || findings.get(0).side() != Finding.Side.BOTH);
  }

  public Outcome outcome() {
    return count == 0 ? Outcome.PASS : new Outcome(List.copyOf(findings), count);
  }
}
