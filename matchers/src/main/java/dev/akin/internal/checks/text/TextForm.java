package dev.akin.internal.checks.text;

import dev.akin.internal.text.Lines;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a text check overlooks.
 *
 * @param ignoresCase whether letters are folded to one case
 * @param ignoresWhitespace whether the ends are trimmed and inner runs become one space
 * @param ignoresLineEndings whether CRLF and CR become LF
 */
public record TextForm(boolean ignoresCase, boolean ignoresWhitespace, boolean ignoresLineEndings) {
  static final TextForm EXACT = new TextForm(false, false, false);

  String apply(String text) {
    String spaced = applyToSpace(text);
    if (!ignoresCase) {
      return spaced;
    }
    // Letter by letter, as equalsIgnoreCase does, so that a part folds as it does within the whole.
    StringBuilder folded = new StringBuilder(spaced.length());
    spaced
        .codePoints()
        .forEach(
            point -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(point))));
    return folded.toString();
  }

  String applyToSpace(String text) {
    if (!ignoresWhitespace) {
      return ignoresLineEndings ? Lines.withLineFeeds(text) : text;
    }
    StringBuilder out = new StringBuilder(text.length());
    String trimmed = text.strip();
    for (int i = 0; i < trimmed.length(); i++) {
      boolean space = Character.isWhitespace(trimmed.charAt(i));
      if (!space || out.charAt(out.length() - 1) != ' ') {
        out.append(space ? ' ' : trimmed.charAt(i));
      }
    }
    return out.toString();
  }

  /** " (ignoring case and whitespace)", or empty text. */
  String words() {
    String ignored =
        Stream.of(
                ignoresCase ? "case" : "",
                ignoresWhitespace ? "whitespace" : "",
                ignoresLineEndings ? "line endings" : "")
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(" and "));
    return ignored.isEmpty() ? "" : " (ignoring " + ignored + ")";
  }
}
