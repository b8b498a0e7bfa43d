package dev.akin.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the text of a lambda in Java source. Wherever there is doubt, there is none. */
final class LambdaSource {
  private static final Pattern SIGN = Pattern.compile("->|::");
  private static final Pattern ONE_RETURN =
      Pattern.compile("(?s)\\s*\\{\\s*return\\b([^;]*);\\s*}\\s*");
  private static final Pattern CALL =
      Pattern.compile(
          "(?<![\\w$])(?!(?:if|for|while|switch|catch|try|return|synchronized|yield|assert|throw)\\b)([a-z][\\w$]*)\\s*\\(");

  private final LambdaSite site;
  private final SourceText source;
  private final List<Integer> lineStarts;

  /**
   * A lambda's body or a whole method reference, and the index of the bracket or the sign before
   * it.
   */
  private record Span(int opener, int from, int to) {}

  private LambdaSource(LambdaSite site, SourceText source) {
    this.site = site;
    this.source = source;
    this.lineStarts = source.lineStarts();
  }

  /**
   * A changed operator leaves no trace in a class's names, so a source that is newer than its class
   * gives no text.
   */
  static @Nullable String of(LambdaSite site) throws IOException {
    String name = site.compiled().sourceName;
    Path file =
        name == null
                || !name.endsWith(".java")
                || site.lines().isEmpty()
                || site.lines().first() == 0
            ? null
            : BuildLayout.sourceOf(site.type(), name);
    Path compiled = BuildLayout.classFileOf(site.type());
    SourceText source =
        file == null
                || compiled == null
                || Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(compiled))
                    > 0
            ? null
            : SourceText.of(file);
    return source == null ? null : new LambdaSource(site, source).find();
  }

  private @Nullable String find() {
    if (site.lines().last() >= lineStarts.size()) {
      return null;
    }
    List<Span> spans =
        SIGN.matcher(source.code())
            .results()
            .filter(sign -> sign.group().equals("->") == (site.body() != null))
            .map(this::spanAt)
            .filter(Objects::nonNull)
            .filter(this::coversTheLines)
            .toList();
    List<LambdaSite> alike = site.lookAlikes();
    boolean sideBySide =
        alike.stream().allMatch(other -> other.maker().equals(site.maker()))
            && IntStream.range(1, spans.size())
                .allMatch(i -> spans.get(i - 1).to <= spans.get(i).from);
    Span span = sideBySide && spans.size() == alike.size() ? spans.get(alike.indexOf(site)) : null;
    if (span == null || !wasCompiled(span)) {
      return null;
    }
    java.util.regex.Matcher block = ONE_RETURN.matcher(source.code()).region(span.from, span.to);
    String text =
        block.matches()
            ? source.oneLine(block.start(1), block.end(1))
            : source.oneLine(span.from, span.to);
    return text.indexOf(0xfffd) < 0 ? text : null;
  }

  /**
   * Null unless the lambda is the whole of a variable's value, or of the last argument of the
   * method that takes it.
   */
  private @Nullable Span spanAt(MatchResult sign) {
    int opener = source.enclosing(sign.start(), -1);
    int to = source.enclosing(sign.end(), 1);
    if (opener < 0 || to < 0) {
      return null;
    }
    SourceText.Call call = source.code().charAt(opener) == '(' ? source.callAt(opener, to) : null;
    boolean taken =
        site.consumer().equals("=")
            ? source.code().charAt(opener) == '='
            : call != null && call.name().equals(site.consumer());
    return taken ? new Span(opener, site.body() == null ? opener + 1 : sign.end(), to) : null;
  }

  private boolean coversTheLines(Span span) {
    return span.opener < lineStarts.get(site.lines().first())
        && span.to >= lineStarts.get(site.lines().last() - 1)
        && (site.body() != null || span.opener >= lineStarts.get(site.lines().first() - 1));
  }

  /**
   * A file can change and keep its date. Then the text and the code are likely to name other
   * things.
   */
  private boolean wasCompiled(Span span) {
    String code = source.code().substring(span.from, span.to);
    ClassFile.Code body = site.body();
    if (body == null) {
      return code.strip().endsWith(site.use().name());
    }
    return body.uses().stream()
            .filter(CompiledSource::isSpeltOut)
            .allMatch(use -> code.contains(use.name()))
        && CALL.matcher(code).results().allMatch(call -> site.compiled().mentions(call.group(1)))
        && hasItsNumbers(code, body);
  }

  /** A compiler folds sums of constants, and needs no instruction for a zero. */
  private static boolean hasItsNumbers(String code, ClassFile.Code body) {
    return code.contains("->")
        || Pattern.compile("[<>=] *([1-9]\\d{0,8})(?= *(?:$|[&|);]))")
            .matcher(code.strip())
            .results()
            .allMatch(
                number ->
                    body.uses().stream()
                        .anyMatch(
                            use ->
                                use.name()
                                    .equals(String.valueOf(Double.parseDouble(number.group(1))))));
  }
}
