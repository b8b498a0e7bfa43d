package dev.akin.internal.checks.text;

import dev.akin.core.TextMatcher;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.text.Lines;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Matches text by a rule. */
public final class TextCheck extends ScalarCheck<CharSequence> implements TextMatcher, Searching {
  private final TextRule rule;
  private final TextForm form;
  private final transient TextRule ruleInForm;

  public TextCheck(TextRule rule) {
    this(rule, TextForm.EXACT);
  }

  private TextCheck(TextRule rule, TextForm form) {
    this.rule = rule;
    this.form = form;
    this.ruleInForm = rule.in(form);
  }

  @Override
  public TextMatcher ignoringCase() {
    return new TextCheck(
        rule, new TextForm(true, form.ignoresWhitespace(), form.ignoresLineEndings()));
  }

  @Override
  public TextMatcher ignoringWhitespace() {
    return new TextCheck(rule, new TextForm(form.ignoresCase(), true, form.ignoresLineEndings()));
  }

  @Override
  public TextMatcher ignoringLineEndings() {
    return new TextCheck(rule, new TextForm(form.ignoresCase(), form.ignoresWhitespace(), true));
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (rule instanceof TextRule.Piece whole
        && whole.relation() == TextRule.Relation.EQUAL_TO
        && actual instanceof CharSequence text
        && (form.equals(TextForm.EXACT) || whole.piece().indexOf('\n') >= 0)) {
      return accepts(text)
          || (!report.isQuiet()
              && report.add(
                  form.equals(TextForm.EXACT)
                      ? Finding.between(whole.piece(), text.toString())
                      : lineDiff(whole.piece(), text.toString())));
    }
    return super.test(actual, report);
  }

  /**
   * Each expected line is shown as the actual one that it equals in this form, so that only real
   * differences remain.
   */
  private Finding lineDiff(String expected, String actual) {
    String found = Lines.withLineFeeds(actual);
    Map<String, Deque<String>> byForm = new HashMap<>();
    Arrays.stream(found.split("\n", -1))
        .forEach(
            line -> byForm.computeIfAbsent(form.apply(line), key -> new ArrayDeque<>()).add(line));
    String wanted =
        Arrays.stream(Lines.withLineFeeds(expected).split("\n", -1))
            .map(
                line ->
                    Objects.requireNonNullElse(
                        byForm.getOrDefault(form.apply(line), new ArrayDeque<>()).poll(), line))
            .collect(Collectors.joining("\n"));
    return (wanted.equals(found)
            ? Finding.between(expected, actual)
            : Finding.between(wanted, found))
        .withNote(() -> "compared" + form.words());
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    // Null is as blank as text can be.
    return actual instanceof CharSequence || (actual == null && rule instanceof TextRule.NonBlank)
        ? null
        : "text";
  }

  @Override
  protected @Nullable NotApplicable whyNotApplicable(@Nullable Object actual) {
    return actual instanceof CharSequence text
            && rule instanceof TextRule.Piece piece
            && piece.relation() == TextRule.Relation.CONTAINING
            && PatternSlip.wouldMatch(piece.piece(), text)
        ? NotApplicable.of(
            NotApplicable.Cause.NEAR_HIT,
            "a String is a plain substring, and this one would match as a pattern; give a Pattern")
        : super.whyNotApplicable(actual);
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return actual instanceof CharSequence text && ruleInForm.accepts(text.toString(), form);
  }

  @Override
  protected String note(@Nullable Object actual) {
    if (!(actual instanceof CharSequence text)) {
      return DifferenceNote.notA("text", actual);
    } else if (!form.ignoresCase() && ignoringCase().matches(text)) {
      String hit =
          text.length() > 80 ? ((TextCheck) ignoringCase()).firstHit(text, Report.QUIET) : "";
      return "it would match ignoring case" + (hit.isEmpty() ? "" : ": " + hit);
    } else if (!form.ignoresLineEndings() && ignoringLineEndings().matches(text)) {
      return "it would match ignoring line endings";
    }
    return !form.ignoresWhitespace() && ignoringWhitespace().matches(text)
        ? "it would match ignoring whitespace"
        : ruleInForm.note(form.apply(text.toString()));
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    String given = actual instanceof CharSequence text ? text.toString() : "";
    String searched =
        rule instanceof TextRule.Matching ? form.applyToSpace(given) : form.apply(given);
    int[] hit = ruleInForm.hit(searched);
    // Folding the case moves nothing, so the user's own letters can be shown.
    String shown = form.applyToSpace(given);
    return hit == null
        ? ""
        : TextSearch.hit(
            shown.length() == searched.length() ? shown : searched, hit[0], hit[1] - hit[0]);
  }

  @Override
  public void describe(ValuePrinter out) {
    rule.describe(out);
    out.text(form.words());
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {rule, form};
  }
}
