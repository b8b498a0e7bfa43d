package dev.akin.internal.failure;

import dev.akin.core.Result;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.chain.ChainValue;
import dev.akin.internal.chain.Failure;
import dev.akin.internal.source.CallSite;
import dev.akin.internal.source.SubjectName;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Makes the errors that fail a test. */
public final class Failures {
  private Failures() {}

  /** Throws for its caller, so that a JVM in which all passes never opens the jar of that error. */
  public static void fail(ChainValue place, @Nullable String name, Result result) {
    throw at(place, name, result, "");
  }

  /** The error for a value that failed a check, with both sides for the IDE's diff. */
  public static AssertionFailedError at(
      ChainValue place, @Nullable String name, Result result, String opening) {
    Failure failure =
        Failure.at(
            place,
            name != null ? name : SubjectName.ofCaller(),
            result,
            Boolean.getBoolean("akin.color"));
    return fromCaller(
        new AssertionFailedError(
            opening + failure.message(), failure.expected(), failure.actual(), failure.cause()));
  }

  /** One of Akin's failures with more text, if there is any, after its message. */
  public static AssertionError endingWith(AssertionError error, String text) {
    return !text.isEmpty() && error instanceof AssertionFailedError failure
        ? reworded(failure, failure.getMessage() + "\n" + text)
        : error;
  }

  /** Throws a failure that has no two sides to show. */
  public static void fail(String message) {
    throw fromCaller(new AssertionFailedError(message));
  }

  /** One of Akin's failures with a user's reason, if there is one, as its first line. */
  public static AssertionError because(@Nullable String reason, AssertionError error) {
    return reason != null && error instanceof AssertionFailedError failure
        ? reworded(failure, Words.visible(Words.cut(reason, 500)) + "\n" + failure.getMessage())
        : error;
  }

  private static AssertionFailedError reworded(AssertionFailedError failure, String message) {
    AssertionFailedError other =
        failure.isExpectedDefined()
            ? new AssertionFailedError(
                message,
                failure.getExpected().getValue(),
                failure.getActual().getValue(),
                failure.getCause())
            : new AssertionFailedError(message, failure.getCause());
    Arrays.stream(failure.getSuppressed()).forEach(other::addSuppressed);
    return fromCaller(other);
  }

  /** Cuts Akin's own frames off the top of a new error's stack trace. */
  public static <E extends Throwable> E fromCaller(E error) {
    StackWalker walker =
        StackWalker.getInstance(
            Set.of(
                StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_REFLECT_FRAMES));
    error.setStackTrace(
        walker.walk(
            frames ->
                frames
                    .dropWhile(frame -> CallSite.isOurs(frame.getDeclaringClass()))
                    .limit(1024)
                    .map(StackWalker.StackFrame::toStackTraceElement)
                    .toArray(StackTraceElement[]::new)));
    return error;
  }

  /**
   * The nearest frame that is neither Akin's nor that of a library which runs Hamcrest's matchers.
   */
  static StackTraceElement callingTest() {
    StackTraceElement[] frames = fromCaller(new Throwable()).getStackTrace();
    Pattern between =
        Pattern.compile(
            "(org\\.(hamcrest|junit|mockito|springframework\\.test|awaitility|codehaus\\.groovy)|io\\.restassured|groovy|java|jdk|dev\\.akin\\.(internal|hamcrest\\.(AkinAssert|Assertions))|dev\\.akin\\.expect\\.(Subject|Validators))\\b.*");
    return Arrays.stream(frames)
        .filter(frame -> !between.matcher(frame.getClassName()).matches())
        .findFirst()
        .orElse(new StackTraceElement("an unknown class", "", null, -1));
  }
}
