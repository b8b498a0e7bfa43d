package dev.akin.internal.sourceedit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.akin.internal.source.SourceText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Java file as it was compiled, in which the arguments of inline snapshots can be replaced. */
final class JavaSource {
  private static final String CALL = "toMatchInlineSnapshot";
  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7f]+");
  private static final Pattern ESCAPED_SYNTAX =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\u+00(?i:5c|2[2789af]|0[ad])");
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  /** One in which every byte comes back as it was, whatever the file's real encoding. */
  private final Charset charset;

  final SourceText source;

  /** The characters from one index to another. */
  record Span(int start, int end) {}

  JavaSource(byte[] bytes) {
    boolean marked = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
    Charset likely =
        !marked ? UTF_8 : bytes[0] == -1 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    this.charset =
        Arrays.equals(new String(bytes, likely).getBytes(likely), bytes) ? likely : ISO_8859_1;
    this.source = new SourceText(new String(bytes, charset), false);
  }

  /**
   * The arguments of the inline snapshots on a line that may have a value, or that are empty if
   * there is none. One that is no literal may have any, and is given as null.
   */
  List<@Nullable Span> argumentsOn(int line, @Nullable String value) {
    List<@Nullable Span> found = new ArrayList<>();
    for (SourceText.Call call : source.callsOn(line)) {
      String code = source.code().substring(call.open() + 1, call.close());
      int start = call.open() + 1 + Math.max(0, code.indexOf('"'));
      Span span = new Span(start, start + code.strip().length());
      if (call.name().equals(CALL) && code.isBlank() == (value == null)) {
        if (value != null && !code.strip().matches("\"++")) {
          found.add(null);
        } else if (value == null || holds(span, value)) {
          found.add(span);
        }
      }
    }
    return found;
  }

  private boolean holds(Span literal, String value) {
    String read = TextBlock.valueOf(source.text().substring(literal.start, literal.end));
    return read != null
        && (charset.equals(ISO_8859_1) ? inAscii(read).equals(inAscii(value)) : read.equals(value));
  }

  private static String inAscii(String text) {
    return BEYOND_ASCII.matcher(text).replaceAll("?");
  }

  /**
   * Whether the compiler is known to read the file as Akin does: a literal beyond ASCII has come
   * through as it is.
   */
  boolean hasASureEncoding(Predicate<String> isCompiled) {
    return !charset.equals(ISO_8859_1)
        && BEYOND_ASCII
            .matcher(source.text())
            .results()
            .anyMatch(
                run -> source.code().charAt(run.start()) == '"' && isCompiled.test(run.group()));
  }

  /**
   * Whether a Unicode escape up to the end of a line may start or end a literal, a comment or a
   * call.
   */
  boolean hasEscapedSyntax(int line) {
    return source.text().lines().limit(line).anyMatch(ESCAPED_SYNTAX.asPredicate());
  }

  /** The file's bytes with these texts as arguments. */
  byte[] with(Map<Span, String> texts, boolean beyondAscii) {
    String text = source.text();
    StringBuilder out = new StringBuilder(text);
    texts.entrySet().stream()
        .sorted(Comparator.comparingInt(edit -> -edit.getKey().start))
        .forEach(
            edit ->
                out.replace(
                    edit.getKey().start,
                    edit.getKey().end,
                    TextBlock.of(
                        edit.getValue(),
                        indentOf(edit.getKey()),
                        lineEndAt(edit.getKey()),
                        beyondAscii)));
    return out.toString().getBytes(charset);
  }

  /** That of the text block which is there, or else one step more than its line has. */
  private String indentOf(Span span) {
    String text = source.text();
    String line =
        text.substring(
            Math.max(text.lastIndexOf('\n', span.start - 1), text.lastIndexOf('\r', span.start - 1))
                + 1,
            span.start);
    String own = marginOf(line);
    return text.substring(span.start, span.end)
        .lines()
        .skip(1)
        .filter(inner -> !inner.isBlank())
        .map(JavaSource::marginOf)
        .min(Comparator.comparingInt(String::length))
        .orElse(own + (own.contains("\t") ? "\t" : "    "));
  }

  private static String marginOf(String line) {
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  private String lineEndAt(Span span) {
    java.util.regex.Matcher end = LINE_END.matcher(source.text());
    return end.find(span.start) || end.find(0) ? end.group() : "\n";
  }
}
