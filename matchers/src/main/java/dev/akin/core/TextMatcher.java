package dev.akin.core;

import dev.akin.internal.bridge.CheckReturnValue;

/** A matcher of text, which can overlook case and whitespace. Not for users to implement. */
@CheckReturnValue
public interface TextMatcher extends Matcher<CharSequence> {
  /** Returns the same check without regard to case, in any locale. */
  TextMatcher ignoringCase();

  /**
   * Returns the same check on text whose ends are trimmed, and whose inner runs of whitespace are
   * one space each.
   */
  TextMatcher ignoringWhitespace();

  /** Returns the same check with CRLF, CR and LF alike. */
  TextMatcher ignoringLineEndings();
}
