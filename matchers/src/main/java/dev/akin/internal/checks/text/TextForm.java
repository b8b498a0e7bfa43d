package dev.akin.internal.checks.text;

/**
 * What a text check overlooks.
 *
 * @param ignoresCase whether letters are folded to one case
 * @param ignoresWhitespace whether the ends are trimmed and inner runs become one space
 */
public record TextForm(boolean ignoresCase, boolean ignoresWhitespace) {
  static final TextForm EXACT = new TextForm(false, false);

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
      return text;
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
}
