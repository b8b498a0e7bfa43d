package dev.akin.internal.value;

import dev.akin.core.CheckException;
import java.util.List;

/** Turns what users' code throws into a {@link CheckException}. */
public final class Undecided {
  private static final List<String> ABORTS =
      List.of(
          "org.opentest4j.TestAbortedException",
          "org.junit.internal.AssumptionViolatedException",
          "org.testng.SkipException");

  private Undecided() {}

  /** The exception for an error thrown by the named code, such as "getTotal()". */
  public static CheckException because(String source, Throwable error) {
    rethrowIfFatal(error);
    if (error instanceof CheckException undecided) {
      return undecided;
    } else if (error instanceof StackOverflowError) {
      return new CheckException(
          source + " overflowed the stack; the limit is " + Nesting.LIMIT + " levels of nesting",
          error);
    } else if (error instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return new CheckException(source + " threw " + summary(error), error);
  }

  /** The same exception as seen from further out. */
  public static CheckException under(MemberPath prefix, CheckException inner) {
    if (prefix.isRoot()) {
      return inner;
    }
    String tail = inner.path();
    boolean bare = tail.isEmpty() || tail.startsWith("[") || tail.startsWith("{");
    return new CheckException(prefix + (bare ? "" : ".") + tail, inner.reason(), inner.getCause());
  }

  /** Lets through what no check may swallow: a broken JVM, or an aborted test. */
  public static void rethrowIfFatal(Throwable error) {
    if (error instanceof VirtualMachineError fatal && !(error instanceof StackOverflowError)) {
      throw fatal;
    }
    for (String abort : ABORTS) {
      if (error instanceof RuntimeException aborted && Classes.inherits(error.getClass(), abort)) {
        throw aborted;
      }
    }
  }

  private static String summary(Throwable error) {
    String name = Classes.name(error.getClass());
    try {
      String message = error.getMessage();
      return message == null ? name : name + ": " + Escapes.visible(Escapes.cut(message, 300));
    } catch (RuntimeException e) {
      return name;
    }
  }
}
