package dev.akin.internal.checks.text;

import java.util.List;
import java.util.regex.Pattern;

/** Finds a regular expression that was given as a plain substring. It decides no verdict. */
final class PatternSlip {
  private static final List<String> SIGNS = List.of("\\d", "\\w", "\\s", ".*");

  private PatternSlip() {}

  static boolean wouldMatch(String substring, CharSequence text) {
    try {
      return SIGNS.stream().anyMatch(substring::contains)
          && Pattern.compile(substring).matcher(new RationedText(text)).find();
    } catch (IllegalArgumentException | StackOverflowError e) {
      return false;
    } // it is no pattern, or a search that would not end
  }
}
