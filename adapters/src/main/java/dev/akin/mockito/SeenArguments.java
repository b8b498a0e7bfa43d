package dev.akin.mockito;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.chain.Failure;
import dev.akin.internal.failure.Warnings;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one of our matchers has seen of the calls that Mockito tried for one statement. Mockito asks
 * about each call in turn, and for the matcher's text only at the end.
 */
final class SeenArguments {
  private static final Pattern TOO_MANY = Pattern.compile("neverWanted.*|tooMany.*|wantedAtMost.*");

  private static final Pattern WANTS_A_CALL = Pattern.compile(".*\\.MissingInvocationChecker");
  private static final Pattern COUNTS_CALLS =
      Pattern.compile(".*\\.(NumberOfInvocationsChecker|AtMost)");
  private static final int FRAMES_ASKED = 30;

  private final ThreadLocal<Statement> seen;

  /** Words only, so that a thread keeps nothing of the user's alive. */
  private static final class Statement {
    final String lines;
    long distance = Long.MAX_VALUE;
    @Nullable String miss;
    @Nullable String hit;
    boolean wantsACall;

    Statement(String lines) {
      this.lines = lines;
    }
  }

  @SuppressWarnings("ThreadLocalUsage") // each matcher sees arguments of its own
  SeenArguments() {
    seen = new ThreadLocal<>();
  }

  /**
   * Checks an argument, and keeps the words for the first that fits and the nearest that does not.
   */
  boolean judge(Matcher<?> matcher, @Nullable Object argument, boolean allAlike) {
    Result result = Checks.runOnOneCall(matcher, argument, allAlike);
    String lines = callingLines();
    Statement now = seen.get();
    if (now == null || !lines.equals(now.lines)) {
      now = new Statement(lines);
      seen.set(now);
    }
    if (result.passed()) {
      now.hit = now.hit != null ? now.hit : Words.print(argument, 240);
    } else if (Failure.distance(result) <= now.distance) {
      now.distance = Failure.distance(result);
      now.miss = Failure.after(matcher, result);
    }
    now.wantsACall = now.wantsACall || isInside(WANTS_A_CALL);
    boolean missPasses = !result.passed() && !now.wantsACall && isInside(COUNTS_CALLS);
    Warnings.raise(
        (missPasses ? Checks.runOnOneCall(Checks.rulingOut(matcher), argument, allAlike) : result)
            .warnings());
    return result.passed();
  }

  /**
   * Mockito tells a matcher nothing of the verification. All but never() and atMost first look for
   * a missing call.
   */
  private static boolean isInside(Pattern names) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .limit(FRAMES_ASKED)
                    .anyMatch(
                        frame ->
                            frame.getClassName().startsWith("org.mockito.")
                                && names.matcher(frame.getClassName()).matches()));
  }

  /** The words to follow the matcher's description. */
  String words() {
    Statement now = seen.get();
    if (now == null) {
      return "";
    }
    boolean hitOffends =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames.anyMatch(
                        frame ->
                            isMockitos(frame)
                                && TOO_MANY.matcher(frame.getMethodName()).matches()));
    if (hitOffends) {
      return now.hit == null ? "" : ", met by " + now.hit;
    }
    return now.miss == null
        ? ""
        : ", but " + now.miss.replace("\n\n", "\n").replace("\n", "\n    ");
  }

  /** The lines from which Mockito was called: the mocked method's own, and its callers'. */
  private static String callingLines() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> !isMockitos(frame))
                    .filter(
                        frame -> !isMockitos(frame) && !frame.getClassName().startsWith("java."))
                    .limit(3)
                    .map(frame -> frame.getClassName() + frame.getLineNumber())
                    .collect(Collectors.joining()));
  }

  private static boolean isMockitos(StackWalker.StackFrame frame) {
    return frame.getClassName().startsWith("org.mockito.")
        && !frame.getClassName().contains("$MockitoMock$");
  }
}
