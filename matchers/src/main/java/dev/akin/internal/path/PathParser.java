package dev.akin.internal.path;

import dev.akin.internal.text.Escapes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Reads the one path syntax: {@code name}, {@code .name}, {@code [3]}, {@code ["key"]}, {@code
 * [*]}, {@code **}.
 */
final class PathParser {
  private final String text;
  private int at;

  PathParser(String text) {
    this.text = text;
  }

  static boolean isNamePart(int point) {
    return Character.isJavaIdentifierPart(point) && !Escapes.isInvisible(point);
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    while (at < text.length()) {
      if (take('[')) {
        steps.add(take('*') ? new Step.Every() : take('"') ? new Step.Key(quoted()) : number());
        if (!take(']')) {
          throw malformed("]");
        }
      } else if (take('.') || at == 0) {
        steps.add(name());
      } else {
        throw malformed("a dot or [ (write any other key as [\"a key\"])");
      }
    }
    return steps;
  }

  private Step name() {
    if (text.startsWith("**", at)) {
      at += 2;
      return new Step.AnyDepth();
    }
    int start = at;
    while (at < text.length() && isNamePart(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    if (at == start) {
      throw malformed("a name");
    }
    return new Step.Name(text.substring(start, at));
  }

  private Step number() {
    int start = at;
    while (at < text.length() && "0123456789-+.E".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    String digits = text.substring(start, at);
    try {
      return digits.matches("[0-9]{1,9}")
          ? new Step.Index(Integer.parseInt(digits))
          : new Step.Key(new BigDecimal(digits));
    } catch (NumberFormatException e) {
      at = start;
      throw malformed("a number, a \"quoted key\" or *");
    }
  }

  private String quoted() {
    StringBuilder key = new StringBuilder();
    while (!take('"')) {
      if (at == text.length()) {
        throw malformed("a closing quote");
      }
      key.append(take('\\') ? escaped() : text.charAt(at++));
    }
    return key.toString();
  }

  private char escaped() {
    int simple = at < text.length() ? "\"\\nrt".indexOf(text.charAt(at)) : -1;
    if (simple >= 0) {
      at++;
      return "\"\\\n\r\t".charAt(simple);
    }
    if (at + 5 > text.length() || !text.substring(at, at + 5).matches("u[0-9a-fA-F]{4}")) {
      throw malformed("an escape such as \\n or \\u00a0");
    }
    at += 5;
    return (char) HexFormat.fromHexDigits(text, at - 4, at);
  }

  private boolean take(char wanted) {
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private IllegalArgumentException malformed(String wanted) {
    return new IllegalArgumentException(
        "malformed path "
            + Escapes.quoted(Escapes.cut(text, 200))
            + ": expected "
            + wanted
            + " at character "
            + (at + 1));
  }
}
