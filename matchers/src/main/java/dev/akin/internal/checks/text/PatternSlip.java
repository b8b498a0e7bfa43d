package dev.akin.internal.checks.text;

import java.util.List;
import java.util.regex.Pattern;

/** Finds a regular expression that was given as a plain substring. It decides no verdict. */
final class PatternSlip {
  private static final List<String> SIGNS = List.of("\\d", "\\w", "\\s", ".*");
  private static final int MOST_READS = 1_000_000;

  private PatternSlip() {}

  static boolean wouldMatch(String substring, CharSequence text) {
    try {
      return SIGNS.stream().anyMatch(substring::contains)
          && Pattern.compile(substring).matcher(new Rationed(text)).find();
    } catch (IllegalArgumentException | StackOverflowError e) {
      return false;
    } // it is no pattern, or a search that would not end
  }

  /** Text that can be read only so often. */
  private static final class Rationed implements CharSequence {
    private final CharSequence text;
    private int reads;

    Rationed(CharSequence text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads > MOST_READS) {
        throw new IllegalArgumentException("too many reads");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return text.subSequence(from, to);
    }

    @Override
    public String toString() {
      return text.toString();
    }
  }
}
