package dev.akin.internal.source;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells whether a class was compiled from a source file that is newer than it. Gradle goes by a
 * file's content, so it leaves the class as it is when a checkout has only touched the file.
 */
final class CompiledSource {
  /** The names that a compiler uses by itself: for boxing, loops, switches, resources and text. */
  private static final Pattern IMPLIED =
      Pattern.compile(
          ".*[$<].*|valueOf|[a-z]+Value|iterator|hasNext|next|ordinal|hashCode|equals|close|addSuppressed|append|toString|requireNonNull|getClass|desiredAssertionStatus|this|TYPE");

  private static final Pattern WHOLE_NUMBER =
      Pattern.compile("(?:[(,]|\\s=)\\s*(-?(?:0|[1-9]\\d*))L?\\s*(?=[),;])");
  private static final Pattern LITERAL = Pattern.compile("\"+");
  private static final Pattern PLAIN_TEXT = Pattern.compile("\"([ !#%-\\[\\]-~]+)\"");

  private final ClassFile compiled;
  private final SourceText source;
  private final List<Integer> lineStarts;
  private final SortedMap<Integer, Set<String>> numbersByLine;

  private CompiledSource(ClassFile compiled, SourceText source) {
    this.compiled = compiled;
    this.source = source;
    this.lineStarts = source.lineStarts();
    this.numbersByLine =
        compiled.methods.stream()
            .flatMap(code -> code.uses().stream())
            .filter(use -> use.action() == ClassFile.Action.NUMBER)
            .collect(
                Collectors.groupingBy(
                    ClassFile.Use::line,
                    TreeMap::new,
                    Collectors.mapping(ClassFile.Use::name, Collectors.toSet())));
  }

  /**
   * Whether each line still has the calls and variables that were compiled on it, and no literal
   * that was not. A method that a compiler or Lombok generates has just one line, and is passed
   * over.
   */
  static boolean matches(Class<?> type, SourceText source) {
    ClassFile compiled = ClassFile.of(type);
    return compiled != null
        && compiled.methods.stream()
            .filter(
                code ->
                    code.lines().size() > 1
                        || code.name().contains("lambda")
                        || code.uses().stream().anyMatch(CompiledSource::isAkins))
            .allMatch(new CompiledSource(compiled, source)::isAsCompiled);
  }

  private static boolean isAkins(ClassFile.Use use) {
    return use.owner().startsWith("dev/akin/");
  }

  private boolean isAsCompiled(ClassFile.Code code) {
    // Kotlin numbers the lines of an inlined function from the end of the file on.
    IntPredicate inlined = line -> source.isKotlin() && line >= lineStarts.size();
    return code.name().equals("$deserializeLambda$")
        || (code.lines().stream()
                .allMatch(
                    line ->
                        inlined.test(line) || (line < lineStarts.size() && hasItsLiterals(line)))
            && code.uses().stream().allMatch(use -> inlined.test(use.line()) || isWritten(use)));
  }

  /** Whether an instruction names something that its source must name too. */
  static boolean isSpeltOut(ClassFile.Use use) {
    return (use.action() == ClassFile.Action.CALL
            || use.action() == ClassFile.Action.FIELD
            || use.action() == ClassFile.Action.LOCAL)
        && !use.name().isEmpty()
        && !IMPLIED.matcher(use.name()).matches();
  }

  private boolean isWritten(ClassFile.Use use) {
    // Kotlin calls getters and operators by other words than those in the source.
    boolean hasOtherWords =
        source.isKotlin()
            && (use.action() == ClassFile.Action.LOCAL ? use.name().equals("it") : !isAkins(use));
    if (use.line() == 0 || hasOtherWords || !isSpeltOut(use)) {
      return true;
    }
    int start = lineStarts.get(use.line() - 1);
    int end = lineStarts.get(use.line());
    // For javac a call has its own line, while a variable may count as on any line of its
    // statement.
    String code =
        source.isKotlin()
            ? source.text().substring(start, end)
            : use.action() == ClassFile.Action.CALL
                ? source.code().substring(start, end)
                : source
                    .code()
                    .substring(
                        source.startOfStatement(start),
                        Math.max(end, source.endOfStatement(start)));
    boolean closesAResource =
        use.action() == ClassFile.Action.LOCAL
            && source.code().substring(start, end).strip().startsWith("}");
    return closesAResource
        || Pattern.compile("(?<!\\w)" + Pattern.quote(use.name()) + "(?!\\w)").matcher(code).find();
  }

  private int lineAt(int index) {
    int found = Collections.binarySearch(lineStarts, index);
    return found < 0 ? -found - 1 : found + 1;
  }

  private boolean hasItsLiterals(int line) {
    int start = lineStarts.get(line - 1);
    String code = source.code().substring(start, lineStarts.get(line));

    Set<String> numbers =
        numbersByLine
            .subMap(
                lineAt(source.startOfStatement(start)), lineAt(source.endOfStatement(start)) + 1)
            .values()
            .stream()
            .flatMap(Set::stream)
            .collect(Collectors.toSet());
    return WHOLE_NUMBER
            .matcher(code)
            .results()
            .allMatch(
                number -> numbers.contains(String.valueOf(Double.parseDouble(number.group(1)))))
        && LITERAL
            .matcher(code)
            .results()
            .map(
                literal ->
                    PLAIN_TEXT.matcher(
                        source.text().substring(start + literal.start(), start + literal.end())))
            .allMatch(text -> !text.matches() || compiled.mentions(text.group(1)));
  }
}
