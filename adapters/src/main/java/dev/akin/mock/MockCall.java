package dev.akin.mock;

import dev.akin.internal.overloads.ArgumentList;
import dev.akin.internal.overloads.ArgumentsCheck;
import dev.akin.internal.print.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call to a mock function. */
public final class MockCall {
  private final ArgumentList arguments;
  private volatile @Nullable Object result;
  private volatile @Nullable Throwable error;

  MockCall(ArgumentList arguments) {
    this.arguments = arguments;
  }

  /** Returns the arguments as the method declares them, so varargs are one array. */
  public List<@Nullable Object> arguments() {
    return arguments;
  }

  /** Returns what the call returned; null if it threw, or is still running. */
  public @Nullable Object result() {
    return result;
  }

  /** Returns what the call threw, or null. */
  public @Nullable Throwable error() {
    return error;
  }

  void ended(@Nullable Object returned, @Nullable Throwable thrown) {
    result = returned;
    error = thrown;
  }

  @Override
  public String toString() {
    return new ArgumentsCheck(arguments)
        + (error == null ? " returned " + Line.of(result) : " threw " + Line.of(error));
  }
}
