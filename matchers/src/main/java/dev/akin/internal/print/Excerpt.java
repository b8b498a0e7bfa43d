package dev.akin.internal.print;

import dev.akin.internal.text.Escapes;
import dev.akin.internal.text.Lines;

/**
 * The part of a line around a place, safe to show.
 *
 * @param column where the place is in {@code text}, from 0
 */
public record Excerpt(String text, int column) {
  private static final int WIDTH = 110;
  private static final int BEFORE = 40;

  /** For the line of a text that starts at an index, and a place so many characters into it. */
  static Excerpt ofLine(String text, int start, int offset) {
    int end = Hunks.next(text, start) - 1;
    int at = Math.min(start + offset, end);
    int from = offset < WIDTH - BEFORE ? start : Escapes.boundary(text, at - BEFORE);
    int to = Escapes.boundary(text, Math.min(end, from + WIDTH));
    String before = (from > start ? "..." : "") + Escapes.visible(text.substring(from, at));
    return new Excerpt(
        before + Escapes.visible(text.substring(at, to)) + (to < end ? "..." : ""),
        before.codePointCount(0, before.length()));
  }

  /** "line 5, column 43:", then that line, and carets under so many characters from an index. */
  public static String marking(String text, int index, int length) {
    int at = Escapes.boundary(text, index);
    int start = text.lastIndexOf('\n', at - 1) + 1;
    Excerpt excerpt = ofLine(text, start, at - start);
    int marked = Math.max(1, Math.min(length, excerpt.text.length() - excerpt.column));
    return Lines.position(text, at)
        + ":\n| "
        + excerpt.text
        + "\n| "
        + " ".repeat(excerpt.column)
        + "^".repeat(marked);
  }
}
