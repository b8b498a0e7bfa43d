package dev.akin.internal.print;

import java.util.ArrayList;
import java.util.List;

/**
 * The layout of two texts that differ in some of their lines. Text checks and snapshots share it.
 */
public final class LineDiff {
  private static final int MOST_LINES = 44;
  private static final int MOST_OF_A_SIDE = 8;

  private final String expected;
  private final String actual;
  private final int firstNumber;
  private final Hunks hunks;
  private final List<String> out = new ArrayList<>();
  private final int lines;
  private final int digits;

  /** Compares two texts whose first lines have a number. */
  public LineDiff(String expected, String actual, int firstNumber) {
    this.expected = expected;
    this.actual = actual;
    this.firstNumber = firstNumber;
    this.hunks = new Hunks(expected, actual);
    this.lines = Math.max(count(expected), count(actual));
    this.digits = String.valueOf(lines + firstNumber).length();
  }

  private static int count(String text) {
    int count = 0;
    for (int start = 0; start < text.length(); start = Hunks.next(text, start)) {
      count++;
    }
    return count;
  }

  /** The first line that differs, from 0. */
  public int firstDifference() {
    return hunks.found.isEmpty() ? 0 : hunks.found.get(0).expected().line();
  }

  /** The diff, with what the expected text is called. */
  public Diagnosis diagnose(String side) {
    out.clear();
    int shown = 0;
    int shownTo = 0;
    for (; shown < hunks.found.size() && out.size() < MOST_LINES; shown++) {
      shownTo =
          add(
              hunks.found.get(shown),
              shownTo,
              shown + 1 < hunks.found.size() ? hunks.found.get(shown + 1).expected().line() : -1);
    }
    if (shown < hunks.found.size()) {
      out.add(
          "... and "
              + (hunks.areComplete() ? "" : "at least ")
              + Notation.count(hunks.found.size() - shown, "more place"));
    }
    int changed =
        hunks.found.stream()
            .mapToInt(hunk -> Math.max(hunk.expected().count(), hunk.actual().count()))
            .sum();
    return Diagnosis.of(
            " in "
                + (hunks.areComplete() ? "" : "at least ")
                + Math.min(changed, lines)
                + " of "
                + Notation.count(lines, "line")
                + " (- "
                + side
                + ", + actual):")
        .with("", String.join("\n", out));
  }

  /**
   * Adds a hunk with a line on each side, and returns the first expected line that is not yet
   * shown.
   */
  private int add(Hunks.Hunk hunk, int shownTo, int nextHunk) {
    Hunks.Span dropped = hunk.expected();
    Hunks.Span added = hunk.actual();
    if (dropped.line() - 1 > shownTo && shownTo > 0) {
      out.add("...");
    }
    if (dropped.line() > shownTo) {
      line(
          ' ',
          dropped.line() - 1,
          Excerpt.ofLine(expected, expected.lastIndexOf('\n', dropped.start() - 2) + 1, 0).text());
    }
    boolean paired = dropped.count() == added.count() && dropped.count() <= MOST_OF_A_SIDE;
    if (paired) {
      addPairs(dropped, added);
    } else {
      addSide('-', expected, dropped);
      addSide('+', actual, added);
    }
    int after = dropped.line() + dropped.count();
    if (dropped.end() >= expected.length() || after == nextHunk) {
      return after;
    }
    line(' ', after, Excerpt.ofLine(expected, dropped.end(), 0).text());
    return after + 1;
  }

  /** Each line above the one that took its place, with a caret where the eye needs help. */
  private void addPairs(Hunks.Span dropped, Hunks.Span added) {
    int e = dropped.start();
    int a = added.start();
    for (int i = 0;
        i < dropped.count();
        i++, e = Hunks.next(expected, e), a = Hunks.next(actual, a)) {
      String wanted = expected.substring(e, Hunks.next(expected, e) - 1);
      String found = actual.substring(a, Hunks.next(actual, a) - 1);
      int at = TextContrast.firstDifference(wanted, found);
      Excerpt excerpt = Excerpt.ofLine(found, 0, at);
      String cause = TextContrast.hiddenCause(wanted, found, at);
      line('-', dropped.line() + i, Excerpt.ofLine(wanted, 0, at).text());
      line('+', added.line() + i, excerpt.text());
      if (!cause.isEmpty() || (at > 0 && found.length() > 60)) {
        out.add((" ".repeat(digits + 5 + excerpt.column()) + "^ " + cause).stripTrailing());
      }
    }
  }

  private void addSide(char sign, String text, Hunks.Span span) {
    int start = span.start();
    for (int i = 0; i < span.count(); i++, start = Hunks.next(text, start)) {
      if (span.count() <= MOST_OF_A_SIDE || i < MOST_OF_A_SIDE - 2 || i == span.count() - 1) {
        line(
            sign,
            span.line() + i,
            start == text.length() && start > 0
                ? "(a line feed at the end)"
                : Excerpt.ofLine(text, start, 0).text());
      } else if (i == MOST_OF_A_SIDE - 2) {
        out.add(sign + " ... " + (span.count() - i - 1) + " more lines");
      }
    }
  }

  private void line(char sign, int index, String text) {
    String number = String.valueOf(index + firstNumber);
    out.add(
        sign
            + " ".repeat(1 + digits - number.length())
            + number
            + (text.isEmpty() ? " |" : " | " + text));
  }
}
