package dev.akin.internal.print;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words for two arrays of bytes that differ: a hex window from the first difference. */
public final class BytesContrast {
  private static final int ROW = 16;
  private static final int ROWS = 3;
  private static final int MOST_DECODED = 1_000_000;

  private BytesContrast() {}

  public static Diagnosis of(byte[] expected, byte[] actual) {
    int first = Math.max(0, Arrays.mismatch(expected, actual));
    int from = Math.max(0, first / ROW - 1) * ROW;
    int to =
        (int) Math.min(Math.max(expected.length, actual.length), (first / ROW + (long) ROWS) * ROW);
    boolean text = holdsText(expected, from, to) || holdsText(actual, from, to);
    int digits = String.valueOf(to).length();
    List<String> lines = new ArrayList<>();
    for (int row = from; row < to; row += ROW) {
      String start = " ".repeat(digits - String.valueOf(row).length()) + row + " | ";
      String wanted = row(expected, row, text);
      String found = row(actual, row, text);
      if (wanted.equals(found)) {
        lines.add("  " + start + found);
        continue;
      }
      Stream.of("- " + start + wanted, "+ " + start + found)
          .filter(line -> !line.endsWith(start))
          .forEach(lines::add);
      if (row == first / ROW * ROW) {
        lines.add(" ".repeat(2 + start.length() + 3 * (first - row)) + "^^");
      }
    }
    return Diagnosis.of(extent(expected, actual, first) + " (- expected, + actual):")
        .with("", String.join("\n", lines))
        .withNote(encodings(expected, actual));
  }

  /** Says so where the two hold one text in two encodings. */
  private static String encodings(byte[] expected, byte[] actual) {
    List<Charset> likely =
        List.of(
            UTF_8,
            ISO_8859_1,
            StandardCharsets.UTF_16,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);
    for (Charset wanted :
        Math.max(expected.length, actual.length) > MOST_DECODED ? List.<Charset>of() : likely) {
      String text = new String(expected, wanted);
      for (Charset found : likely) {
        if ((wanted.equals(UTF_8) || found.equals(UTF_8))
            && Arrays.equals(text.getBytes(wanted), expected)
            && Arrays.equals(text.getBytes(found), actual)
            && new String(actual, found).equals(text)) {
          return "the same text, "
              + ValuePrinter.of(text, 60)
              + ", in "
              + found
              + ", not "
              + wanted;
        }
      }
    }
    return "";
  }

  private static String extent(byte[] expected, byte[] actual, int first) {
    if (expected.length != actual.length) {
      return " from byte ["
          + first
          + "], and has "
          + Notation.count(actual.length, "byte")
          + ", not "
          + expected.length;
    }
    int differing = 0;
    for (int i = first; i < actual.length; i++) {
      differing += expected[i] == actual[i] ? 0 : 1;
    }
    return " in "
        + differing
        + " of "
        + Notation.count(actual.length, "byte")
        + ", first at ["
        + first
        + "]";
  }

  private static String row(byte[] bytes, int from, boolean text) {
    int to = Math.min(bytes.length, from + ROW);
    if (from >= to) {
      return "";
    }
    StringBuilder row = new StringBuilder(HexFormat.ofDelimiter(" ").formatHex(bytes, from, to));
    if (text) {
      row.append(" ".repeat(3 * ROW - row.length())).append("| ");
      IntStream.range(from, to)
          .forEach(i -> row.append(isPrintable(bytes[i]) ? (char) bytes[i] : '.'));
    }
    return row.toString();
  }

  private static boolean holdsText(byte[] bytes, int from, int to) {
    int end = Math.min(to, bytes.length);
    return end > from
        && 3 * IntStream.range(from, end).filter(i -> isPrintable(bytes[i])).count()
            >= 2L * (end - from);
  }

  private static boolean isPrintable(byte value) {
    return value >= ' ' && value < 0x7f;
  }
}
