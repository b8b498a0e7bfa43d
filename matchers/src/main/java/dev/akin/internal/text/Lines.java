package dev.akin.internal.text;

/** Places in text that has line ends. */
public final class Lines {
  private Lines() {}

  /** "line 2, column 7" for an index into a text. */
  public static String position(CharSequence text, int index) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < index; i++) {
      boolean loneReturn =
          text.charAt(i) == '\r' && i + 1 < text.length() && text.charAt(i + 1) != '\n';
      if (text.charAt(i) == '\n' || loneReturn) {
        line++;
        lineStart = i + 1;
      }
    }
    return "line " + line + ", column " + (Character.codePointCount(text, lineStart, index) + 1);
  }

  /** The text with each CRLF and CR as LF. */
  public static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
