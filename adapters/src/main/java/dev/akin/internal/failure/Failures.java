package dev.akin.internal.failure;

import dev.akin.core.Matcher;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.Message;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.result.SideBySide;
import java.lang.reflect.Proxy;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Makes the errors that fail a test. */
public final class Failures {
  private Failures() {}

  /**
   * The error for a value that failed a check, with both sides for the IDE's diff.
   *
   * @param subject what the message calls the value
   * @param prefix what stands before each path
   */
  public static AssertionFailedError of(
      String subject,
      String prefix,
      @Nullable Object value,
      Outcome outcome,
      @Nullable Throwable cause) {
    SideBySide diff = new SideBySide(value, outcome);
    String message = Message.of(subject, prefix, outcome, Boolean.getBoolean("akin.color"));
    return fromCaller(new AssertionFailedError(message, diff.expected(), diff.actual(), cause));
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
                    .dropWhile(frame -> isOurs(frame.getDeclaringClass()))
                    .limit(1024)
                    .map(StackWalker.StackFrame::toStackTraceElement)
                    .toArray(StackTraceElement[]::new)));
    return error;
  }

  private static boolean isOurs(Class<?> type) {
    Object origin = type.getProtectionDomain();
    return Classes.isJdk(type)
        || Proxy.isProxyClass(type)
        || (type.getName().startsWith("dev.akin.")
            && (origin == Failures.class.getProtectionDomain()
                || origin == Matcher.class.getProtectionDomain()));
  }
}
