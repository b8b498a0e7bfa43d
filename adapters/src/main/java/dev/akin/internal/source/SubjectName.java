package dev.akin.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.akin.internal.bridge.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the test's source calls the value of a failed check. Wherever there is doubt, there is no
 * name.
 */
public final class SubjectName {
  private static final int MOST_CHARACTERS = 80;

  private static final Pattern START =
      Pattern.compile("expect(Value|Eventually|Throughout)?|assertThat");

  /**
   * The steps of a chain after which the name still fits: those that go on with the value or a
   * part.
   */
  private static final Pattern STEP =
      Pattern.compile(
          "(?!toThrow|toReject)(to|as)([A-Z]\\w*)?|not|because|using|extracting|flatExtracting|filtering|within|throughout|resolves");

  private static final Pattern WORD = Pattern.compile("(?<![\\w$])[a-z][\\w$]*(\\s*\\()?");
  private static final Pattern SAYS_NOTHING =
      Pattern.compile(
          "(?s)(new |[-\"\\d{]|\\(\\w+\\) *[-\\d]|(List|Set|Map|Stream|Optional)\\.of|Arrays\\.asList|(list|set|map|array)Of).*|true|false|null");

  /** A retry fails many times on one line. */
  private static final ClassValue<Map<String, Optional<String>>> KNOWN =
      new ClassValue<>() {
        @Override
        protected Map<String, Optional<String>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private final CallSite site;
  private final SourceText source;

  private SubjectName(CallSite site, SourceText source) {
    this.site = site;
    this.source = source;
  }

  /** The name in the check that is failing on this thread, or null. */
  public static @Nullable String ofCaller() {
    CallSite site = CallSite.current();
    return site == null || Helpers.include(site)
        ? null
        : KNOWN
            .get(site.type())
            .computeIfAbsent(site.line() + site.called(), key -> read(site))
            .orElse(null);
  }

  private static Optional<String> read(CallSite site) {
    try {
      Path file = site.source();
      SourceText source = file == null ? null : SourceText.of(file);
      if (file == null || source == null) {
        return Optional.empty();
      }
      return Optional.ofNullable(
          site.isBuiltFrom(source, Files.getLastModifiedTime(file))
              ? new SubjectName(site, source).find()
              : null);
    } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {

      return Optional.empty(); // a name only helps, and must not hide the failure
    }
  }

  private @Nullable String find() throws IOException {
    SourceText.Call start = startOfTheOneCheck();
    if (start == null || !isAkins(start)) {
      return null;
    }
    List<Integer> bounds = source.outsideBrackets(start.open() + 1, start.close(), ",");
    bounds.add(0, start.open());
    bounds.add(start.close());
    int arguments = bounds.size() - 1;
    // A comma between angle brackets separates no arguments.
    if (arguments > 1
        && !source.outsideBrackets(start.open() + 1, bounds.get(arguments - 1), "<").isEmpty()) {
      return null;
    }
    int subject = Math.max(0, arguments - (start.name().equals("assertThat") ? 2 : 1));
    int from = bounds.get(subject) + 1;
    int to = bounds.get(subject + 1);
    java.util.regex.Matcher lambda =
        Pattern.compile("\\s*\\(\\s*\\)\\s*->").matcher(source.code()).region(from, to);
    from = lambda.lookingAt() ? lambda.end() : from;
    String name = source.oneLine(from, to);
    if (name.isEmpty()
        || name.indexOf(0xfffd) >= 0
        || SAYS_NOTHING.matcher(name).matches()
        || !wasCompiled(source.code().substring(from, to))) {
      return null;
    }
    return name.length() > MOST_CHARACTERS
        ? Words.cut(name, MOST_CHARACTERS)
        : hasOperator(name) ? "(" + name + ")" : name;
  }

  private static boolean hasOperator(String name) {
    return !new SourceText(name, false).outsideBrackets(0, name.length(), " +-*/").isEmpty();
  }

  /** The {@code expect} or {@code assertThat} that every check on the line goes back to. */
  private SourceText.@Nullable Call startOfTheOneCheck() {
    Set<SourceText.Call> starts = new HashSet<>();
    boolean failedHere = false;
    for (SourceText.Call call : source.callsOn(site.line())) {
      boolean failed = call.name().equals(site.called());
      if (failed || START.matcher(call.name()).matches()) {
        SourceText.Call link = call;
        while (link != null && !START.matcher(link.name()).matches()) {
          link =
              link.equals(call) || STEP.matcher(link.name()).matches()
                  ? source.receiverOf(link)
                  : null;
        }
        starts.add(link);
        failedHere |= failed;
      }
    }
    return failedHere && starts.size() == 1 ? starts.iterator().next() : null;
  }

  /** A method of the user's own with such a name may check something else than it is given. */
  private boolean isAkins(SourceText.Call start) {
    int dot = source.before(start.start());
    if (dot >= 0 && source.code().charAt(dot) == '.') {
      return Stream.of("Expect", "AkinAssert")
          .anyMatch(
              owner ->
                  source.code().startsWith(owner, dot - owner.length())
                      && !Character.isJavaIdentifierPart(
                          source.code().charAt(dot - owner.length() - 1)));
    } else if (start.name().equals(site.called())) {
      return true;
    }
    List<String> owners =
        Pattern.compile("import\\s+(?:static\\s+)?([\\w.]+)\\." + start.name() + "(?![\\w.])")
            .matcher(source.code())
            .results()
            .map(found -> found.group(1))
            .toList();
    return owners.stream().allMatch("dev.akin.expect.Expect"::equals)
        && source.code().contains("dev.akin.expect.Expect.")
        && !Pattern.compile("\\bfun\\b[^(]*\\b" + start.name() + "\\b")
            .matcher(source.code())
            .find()
        && !Helpers.canCall(site.type(), start.name());
  }

  /**
   * A file can change and keep its date. Then some word of it is likely to be one that the class
   * lacks.
   */
  private boolean wasCompiled(String code) throws IOException {
    String compiled = Files.readString(site.classFile(), ISO_8859_1).toLowerCase(Locale.ROOT);
    boolean hasLocals = compiled.contains("localvariabletable");
    return WORD.matcher(code)
        .results()
        .filter(word -> hasLocals || word.group(1) != null)
        .map(word -> word.group().replaceAll("[\\s(]", "").toLowerCase(Locale.ROOT))
        .allMatch(
            word ->
                compiled.contains(word)
                    || word.matches(
                        "length|this|new|null|true|false|instanceof|class|it|int|long|double"));
  }
}
