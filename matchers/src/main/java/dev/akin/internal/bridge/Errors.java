package dev.akin.internal.bridge;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Nesting;
import dev.akin.internal.guard.Sizes;
import dev.akin.internal.guard.Undecided;

/** What becomes of errors that users' code throws, and of documents that are too large. */
public final class Errors {
  public static final int MOST_BYTES = Sizes.MOST_BYTES;
  public static final int MOST_LEVELS = Nesting.LIMIT;

  private Errors() {}

  /** The exception for an error thrown by the named code, such as "getTotal()". */
  public static CheckException because(String source, Throwable error) {
    return Undecided.because(source, error);
  }

  /** Whether no check may swallow an error of this class: a broken JVM, or an aborted test. */
  public static boolean isFatal(Class<?> error) {
    return Undecided.isFatal(error);
  }

  public static boolean isAbort(Class<?> error) {
    return Undecided.isAbort(error);
  }

  public static void rethrowIfFatal(Throwable error) {
    Undecided.rethrowIfFatal(error);
  }

  public static CheckException tooLarge(String what) {
    return Sizes.tooLarge(what);
  }

  public static void requireJsonLevel(int level) {
    Sizes.requireJsonLevel(level);
  }

  public static void requireHeap(long bytes, String what) {
    Sizes.requireHeap(bytes, what);
  }
}
