package dev.akin.internal.guard;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.text.Escapes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Turns what users' code throws into a {@link CheckException}. */
public final class Undecided {
  private static final List<String> ABORTS =
      List.of(
          "org.opentest4j.TestAbortedException",
          "org.junit.internal.AssumptionViolatedException",
          "org.testng.SkipException");

  private static final String SEVERAL = "org.opentest4j.MultipleFailuresError";
  private static final int MOST_WRAPPED = 100_000;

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

  /** The same; but once a difference has been found, an aborted test must not hide it. */
  public static CheckException because(String source, Throwable error, boolean afterADifference) {
    return afterADifference && isAbort(error.getClass())
        ? new CheckException(source + " threw " + summary(error), error)
        : because(source, error);
  }

  /**
   * Lets through what a failed assertion only wraps, and that is no failure: a missing verdict, an
   * abort, or any other error among those that {@code expectAll} or {@code assertAll} has
   * collected.
   */
  public static void rethrowIfNoFailure(AssertionError failure) {
    Deque<Throwable> open = new ArrayDeque<>(List.of(failure));
    for (int seen = 0; !open.isEmpty() && seen < MOST_WRAPPED; seen++) {
      Throwable next = open.poll();
      if (!(next instanceof AssertionError)) {
        throw because("a block of assertions", next, true);
      } else if (Classes.inherits(next.getClass(), SEVERAL)) {
        ((List<?>) requireNonNull(Calling.method(next, SEVERAL, "getFailures")))
            .forEach(each -> open.add((Throwable) each));
      } else {
        Arrays.stream(next.getSuppressed())
            .filter(CheckException.class::isInstance)
            .forEach(open::add);
      }
    }
  }

  /** The same exception as seen from further out. */
  public static CheckException under(MemberPath prefix, CheckException inner) {
    if (prefix.isRoot()) {
      return inner;
    }
    return new CheckException(
        MemberPath.join(prefix.toString(), inner.path()), inner.reason(), inner.getCause());
  }

  /** Lets through what no check may swallow: a broken JVM, or an aborted test. */
  public static void rethrowIfFatal(Throwable error) {
    if (error instanceof Error broken && isFatal(error.getClass())) {
      throw broken;
    } else if (error instanceof RuntimeException aborted && isFatal(error.getClass())) {
      throw aborted;
    }
  }

  public static boolean isFatal(Class<?> error) {
    return (VirtualMachineError.class.isAssignableFrom(error) && error != StackOverflowError.class)
        || isAbort(error);
  }

  public static boolean isAbort(Class<?> error) {
    return ABORTS.stream().anyMatch(abort -> Classes.inherits(error, abort));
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
