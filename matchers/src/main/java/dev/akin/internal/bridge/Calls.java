package dev.akin.internal.bridge;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.chain.Narrowing;
import dev.akin.internal.checks.calls.ArgumentList;
import dev.akin.internal.checks.calls.ArgumentsCheck;
import dev.akin.internal.checks.calls.CallEnd;
import dev.akin.internal.checks.calls.CallHistory;
import dev.akin.internal.checks.calls.HistoryCheck;
import dev.akin.internal.copy.Copies;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls, and the checks on a mock function's arguments and history. */
public final class Calls {
  /** What a call gives that has no result. */
  public static final Object VOID = CallEnd.VOID;

  private Calls() {}

  /** How a call ended, as the value that {@link Narrowing#toResult} and its like take. */
  public static Object callEnd(@Nullable Object result, @Nullable Throwable error) {
    return new CallEnd(CallEnd.CALL, result, error);
  }

  public static Object futureEnd(@Nullable Object result, @Nullable Throwable error) {
    return new CallEnd(CallEnd.FUTURE, result, error);
  }

  /** One call's arguments, as the value that {@link #withArguments} takes. */
  public static List<@Nullable Object> arguments(@Nullable Object[] given, boolean varargs) {
    return new ArgumentList(given, varargs);
  }

  /** Arguments in which collections, maps and arrays are copies. */
  public static @Nullable Object[] copies(@Nullable Object[] given) {
    return (Object[]) requireNonNull(Copies.ofContainers(given));
  }

  /** Arguments in which objects are copies too. */
  public static @Nullable Object[] deepCopies(@Nullable Object[] given) {
    return (Object[]) requireNonNull(Copies.deep(given));
  }

  /** Its description is the arguments in brackets. */
  public static Matcher<Object> withArguments(List<?> expected) {
    return new ArgumentsCheck(expected);
  }

  /**
   * A key that a call shares with each check of {@link #withArguments} that it can meet; null if it
   * has none.
   */
  public static @Nullable Object keyOf(List<?> arguments) {
    return ArgumentList.keyOf(arguments);
  }

  public static @Nullable Object keyOf(Matcher<Object> arguments) {
    return ArgumentList.keyOf(((ArgumentsCheck) arguments).expected());
  }

  /** Each call's arguments, as the value that the matchers below take. */
  public static Object history(
      List<List<@Nullable Object>> calls,
      boolean exhausted,
      List<Class<?>> parameters,
      boolean varargs) {
    return new CallHistory(
        calls.stream().map(CallHistory.Called::new).toList(), exhausted, parameters, varargs);
  }

  public static Matcher<Object> called() {
    return HistoryCheck.called();
  }

  public static Matcher<Object> calledTimes(@Nullable Object count) {
    return HistoryCheck.times(count);
  }

  public static Matcher<Object> calledWith(List<?> arguments) {
    return HistoryCheck.calledWith(arguments);
  }

  public static Matcher<Object> calledExactlyWith(List<?>[] calls) {
    return HistoryCheck.exactly(calls);
  }

  public static Matcher<Object> exhausted() {
    return HistoryCheck.exhausted();
  }
}
