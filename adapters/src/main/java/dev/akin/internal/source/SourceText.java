package dev.akin.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Java or Kotlin source, in which nothing inside a comment or a literal is taken for code. */
public final class SourceText {
  private static final long MOST_BYTES = 4_000_000;

  private final String text;
  private final boolean kotlin;

  /** The text with each comment as spaces, and each literal as a run of double quotes. */
  private final String code;

  /** A call's name, and the brackets around its arguments. */
  public record Call(String name, int start, int open, int close) {}

  public SourceText(String text, boolean kotlin) {
    this.text = text;
    this.kotlin = kotlin;
    StringBuilder masked = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int comment = endOfComment(at);
      int end = comment > at ? comment : endOfLiteral(at);
      masked.append(
          end == at
              ? String.valueOf(text.charAt(at))
              : (comment > at ? " " : "\"").repeat(end - at));
      at = Math.max(end, at + 1);
    }
    this.code = masked.toString();
  }

  /** Null for a file that is too large to be worth reading for a message. */
  static @Nullable SourceText of(Path file) throws IOException {
    return Files.size(file) > MOST_BYTES
        ? null
        : new SourceText(
            new String(Files.readAllBytes(file), UTF_8), file.toString().endsWith(".kt"));
  }

  private int endOfComment(int start) {
    int at = start;
    if (text.startsWith("//", start)) {
      while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
        at++;
      }
    } else if (text.startsWith("/*", start)) {
      at += 2;
      for (int depth = 1; depth > 0 && at < text.length(); ) {
        int change = text.startsWith("*/", at) ? -1 : (kotlin && text.startsWith("/*", at)) ? 1 : 0;
        depth += change;
        at += change == 0 ? 1 : 2;
      }
    }
    return at;
  }

  private int endOfLiteral(int start) {
    char first = text.charAt(start);
    if (first != '"' && first != '\'' && first != '`') {
      return start;
    }
    String quote = text.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first);
    boolean escapes = !kotlin || quote.length() == 1;
    int at = start + quote.length();
    while (at < text.length() && !text.startsWith(quote, at)) {
      at =
          (kotlin && first == '"' && text.startsWith("${", at))
              ? endOfTemplate(at + 2)
              : at + ((escapes && text.charAt(at) == '\\') ? 2 : 1);
    }
    // Kotlin's raw string may end in quotes of its own.
    while (!escapes && text.startsWith(quote, at + 1)) {
      at++;
    }
    return Math.min(text.length(), at + quote.length());
  }

  private int endOfTemplate(int start) {
    int at = start;
    for (int depth = 1; depth > 0 && at < text.length(); at = Math.max(endOfLiteral(at), at + 1)) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
    }
    return at;
  }

  public String text() {
    return text;
  }

  public String code() {
    return code;
  }

  boolean isKotlin() {
    return kotlin;
  }

  /** The index at which each line starts, and then the length of the text. */
  List<Integer> lineStarts() {
    return Stream.concat(
            Stream.of(0),
            Pattern.compile("\r\n|\r|\n|\\z").matcher(text).results().map(MatchResult::end))
        .toList();
  }

  /** Where the Java statement starts that is open at an index; that index, if none is. */
  int startOfStatement(int index) {
    int start = index;
    for (int at = index - 1, depth = 0;
        at >= 0 && (depth < 0 || ";{}".indexOf(code.charAt(at)) < 0);
        at--) {
      depth = Math.min(0, depth + nesting(at));
      start = Character.isWhitespace(code.charAt(at)) ? start : at;
    }
    return start;
  }

  /** Where the Java statement ends that starts or is open at an index. */
  int endOfStatement(int index) {
    int at = index;
    for (int depth = 0; at < code.length() && (depth > 0 || code.charAt(at) != ';'); at++) {
      depth = Math.max(0, depth + nesting(at));
    }
    return at;
  }

  /** The calls whose opening bracket is on a line, counted from 1. */
  public List<Call> callsOn(int line) {
    List<Integer> starts = lineStarts();
    return line >= starts.size()
        ? List.of()
        : IntStream.range(starts.get(line - 1), starts.get(line))
            .filter(at -> code.charAt(at) == '(')
            .mapToObj(at -> callAt(at, partner(at, 1)))
            .filter(Objects::nonNull)
            .toList();
  }

  /** The call on whose result a call is made; null if it is made on anything else. */
  @Nullable Call receiverOf(Call call) {
    int dot = before(call.start());
    int close = dot >= 0 && code.charAt(dot) == '.' ? before(dot) : -1;
    return close >= 0 && code.charAt(close) == ')' ? callAt(partner(close, -1), close) : null;
  }

  @Nullable Call callAt(int open, int close) {
    int end = open < 0 || close < 0 ? 0 : before(open) + 1;
    int start = end;
    while (start > 0 && Character.isJavaIdentifierPart(code.charAt(start - 1))) {
      start--;
    }
    return start == end ? null : new Call(code.substring(start, end), start, open, close);
  }

  /** The index of the last character of code before an index, or -1. */
  int before(int index) {
    int at = index - 1;
    while (at >= 0 && Character.isWhitespace(code.charAt(at))) {
      at--;
    }
    return at;
  }

  /**
   * The bracket that goes with the one at an index, sought forwards or backwards; -1 if none does.
   */
  private int partner(int index, int direction) {
    int depth = 0;
    for (int at = index; at >= 0 && at < code.length(); at += direction) {
      depth += nesting(at);
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  /**
   * The bracket around an index, or else the end of its statement, sought forwards; backwards, an
   * equals sign ends the search too. -1 if there is none.
   */
  int enclosing(int index, int direction) {
    int depth = 0;
    for (int at = direction < 0 ? index - 1 : index;
        at >= 0 && at < code.length();
        at += direction) {
      depth += direction * nesting(at);
      if (depth < 0
          || (depth == 0
              && (code.charAt(at) == ';' || (direction < 0 && code.charAt(at) == '=')))) {
        return at;
      }
    }
    return -1;
  }

  private int nesting(int at) {
    return "([{".indexOf(code.charAt(at)) >= 0 ? 1 : ")]}".indexOf(code.charAt(at)) >= 0 ? -1 : 0;
  }

  /** The indexes between two others at which a character stands outside all brackets. */
  List<Integer> outsideBrackets(int from, int to, String characters) {
    List<Integer> found = new ArrayList<>();
    for (int at = from, depth = 0; at < to; depth += nesting(at++)) {
      if (depth == 0 && characters.indexOf(code.charAt(at)) >= 0) {
        found.add(at);
      }
    }
    return found;
  }

  /** The source between two indexes on one line, with no comments. */
  String oneLine(int from, int to) {
    StringBuilder out = new StringBuilder();
    for (int at = from; at < to; at++) {
      if (!Character.isWhitespace(code.charAt(at))) {
        boolean spaced =
            !out.isEmpty()
                && Character.isWhitespace(code.charAt(at - 1))
                && ".)".indexOf(code.charAt(at)) < 0
                && code.charAt(before(at)) != '(';
        out.append(spaced ? " " : "").append(text.charAt(at));
      }
    }
    return out.toString();
  }
}
