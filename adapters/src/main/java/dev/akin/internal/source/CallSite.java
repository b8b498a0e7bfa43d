package dev.akin.internal.source;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Types;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The user's code that has called Akin on this thread.
 *
 * @param frame the line that made the call
 * @param called the name of the method of Akin's that it called
 * @param caller the frame that called the user's method, if there is one
 */
public record CallSite(
    StackWalker.StackFrame frame, String called, StackWalker.@Nullable StackFrame caller) {
  private static final StackWalker WALKER =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  /** Null where nothing but Akin and the JDK is on the stack. */
  public static @Nullable CallSite current() {
    return WALKER.walk(
        frames -> {
          String called = "";
          for (Iterator<StackWalker.StackFrame> rest = frames.iterator(); rest.hasNext(); ) {
            StackWalker.StackFrame frame = rest.next();
            if (!isOurs(frame.getDeclaringClass())) {
              return new CallSite(frame, called, rest.hasNext() ? rest.next() : null);
            }
            called = frame.getMethodName();
          }
          return null;
        });
  }

  /** The nearest so many places in code that is neither Akin's nor the JDK's, innermost first. */
  public static List<String> trail(int most) {
    return WALKER.walk(
        frames ->
            frames
                .filter(frame -> !isOurs(frame.getDeclaringClass()))
                .limit(most)
                .map(
                    frame ->
                        frame.getClassName()
                            + "."
                            + frame.getMethodName()
                            + ":"
                            + frame.getLineNumber()
                            + "@"
                            + frame.getByteCodeIndex())
                .toList());
  }

  /** Whether a class is Akin's own, or the JDK's. */
  public static boolean isOurs(Class<?> type) {
    Object origin = type.getProtectionDomain();
    return Types.isJdk(type)
        || java.lang.reflect.Proxy.isProxyClass(type)
        || (type.getName().startsWith("dev.akin.")
            && (origin == CallSite.class.getProtectionDomain()
                || origin == Matcher.class.getProtectionDomain()));
  }

  public Class<?> type() {
    return frame.getDeclaringClass();
  }

  public int line() {
    return frame.getLineNumber();
  }

  /**
   * The source file, whether or not it has changed since it was compiled; null if it is not found.
   */
  public @Nullable Path source() {
    return frame.getFileName() == null || line() < 1
        ? null
        : BuildLayout.sourceOf(type(), frame.getFileName());
  }

  /** Whether the running class was compiled from a source, given when that was last changed. */
  public boolean isBuiltFrom(SourceText source, FileTime changed) throws IOException {
    return changed.compareTo(Files.getLastModifiedTime(classFile())) <= 0
        || CompiledSource.matches(type(), source);
  }

  Path classFile() {
    return requireNonNull(BuildLayout.classFileOf(type()));
  }

  /**
   * Whether the user's own code has called a method on the stack, with no method reference or
   * reflection between.
   */
  public static boolean callsDirectly(String method) {
    return StackWalker.getInstance(
            Set.of(
                StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES))
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> !frame.getMethodName().equals(method))
                    .skip(1)
                    .findFirst()
                    .map(StackWalker.StackFrame::getDeclaringClass)
                    .filter(caller -> !caller.isHidden() && !Types.isJdk(caller))
                    .isPresent());
  }

  /** Tells whether a name or a literal of the running class has some text in it. */
  public Predicate<String> compiledTexts() {
    ClassFile compiled = ClassFile.of(type());
    return text -> compiled != null && compiled.mentions(text);
  }
}
