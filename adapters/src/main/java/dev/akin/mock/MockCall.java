package dev.akin.mock;

import dev.akin.core.Printer;
import dev.akin.internal.bridge.Calls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call to a mock function. */
public final class MockCall {
  private final List<@Nullable Object> arguments;
  private volatile @Nullable Object result;
  private volatile @Nullable Throwable error;

  MockCall(List<@Nullable Object> arguments) {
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
    return Calls.withArguments(arguments)
        + (error == null ? " returned " + Printer.print(result) : " threw " + Printer.print(error));
  }
}
