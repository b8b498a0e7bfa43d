package dev.akin.internal.result;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Mismatch;
import dev.akin.core.Result;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Result}. */
public final class Outcome implements Result {
  public static final Outcome PASS = new Outcome(List.of(), 0, List.of());

  private final List<Finding> findings;
  private final int count;

  private final List<String> warnings;

  Outcome(List<Finding> findings, int count, List<String> warnings) {
    this.warnings = warnings;
    this.findings = findings;
    this.count = count;
  }

  public static Outcome of(Finding finding) {
    return new Outcome(List.of(finding), 1, List.of());
  }

  /** The failure of a custom matcher. */
  public static Outcome failure(String expected, @Nullable Object actual) {
    return of(Finding.of(() -> new Facts(expected, ValuePrinter.of(actual), "")));
  }

  public static Outcome notApplicable(String expected, @Nullable Object actual) {
    return of(
        failure(expected, actual)
            .findings
            .get(0)
            .withNotApplicable(NotApplicable.otherKind(expected, actual)));
  }

  /** The result of a custom matcher. */
  public static Outcome of(@Nullable Result result) {
    if (result instanceof Outcome outcome) {
      return outcome;
    }
    throw new CheckException(
        "a custom matcher returned "
            + (result == null ? "null" : "a Result of its own class")
            + "; use Result.pass() or Result.fail(...)");
  }

  public List<Finding> findings() {
    return findings;
  }

  /** The number of differences, those too that were not kept. */
  public int count() {
    return count;
  }

  @Override
  public boolean passed() {
    return count == 0;
  }

  @Override
  public List<Mismatch> mismatches() {
    return Collections.unmodifiableList(findings);
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String message() {
    return passed() ? "" : Message.of("value", this);
  }

  @Override
  public Outcome withNote(String note) {
    requireNonNull(note, "note");
    return withNote(() -> note);
  }

  public Outcome withNote(Supplier<String> note) {
    Report report = report();
    report.note(0, note);
    return report.outcome();
  }

  @Override
  public Outcome under(String path) {
    return under(MemberPath.parse(path));
  }

  public Outcome under(MemberPath prefix) {
    Report report = report();
    report.under(0, prefix);
    return report.outcome();
  }

  /** A failure stays as it is. */
  public Outcome withWarning(String warning) {
    return passed()
        ? new Outcome(findings, 0, Stream.concat(warnings.stream(), Stream.of(warning)).toList())
        : this;
  }

  /** The same, with each finding below the root at another path. */
  public Outcome relocated(UnaryOperator<MemberPath> move) {
    return new Outcome(
        findings.stream()
            .map(finding -> finding.moved(place -> place.isRoot() ? place : move.apply(place)))
            .toList(),
        count,
        warnings);
  }

  private Report report() {
    Report report = Report.full();
    report.adopt(this);
    return report;
  }

  @Override
  public String toString() {
    return passed() ? "passed" : message();
  }

  /** Throws IllegalArgumentException, with a message about a named value, unless it passed. */
  public void require(String name) {
    if (!passed()) {
      throw new IllegalArgumentException(Message.of(name, this));
    }
  }

  /** Whether it failed inside the value, which so has the right form. */
  public boolean hasTheRightForm() {
    return Report.startsInside(findings);
  }
}
