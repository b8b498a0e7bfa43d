package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.print.Described;
import dev.akin.internal.print.Line;
import dev.akin.internal.print.Notation;
import dev.akin.mock.MockFn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls of a mock function at one moment.
 *
 * @param calls the arguments of each, oldest first
 * @param exhausted whether no Once answer was left
 */
record CallHistory(List<Called> calls, boolean exhausted) implements Described {
  /** One call. */
  record Called(List<?> arguments) implements Described {
    @Override
    public void describe(Line out) {
      out.text("(").values(arguments, ", ").text(")");
    }
  }

  static CallHistory of(@Nullable Object mock) {
    MockFn<?> function = (MockFn<?>) requireNonNull(mock);
    return new CallHistory(
        function.calls().stream().map(call -> new Called(call.arguments())).toList(),
        function.isExhausted());
  }

  @Override
  public void describe(Line out) {
    out.text(calls.isEmpty() ? "no calls" : Notation.count(calls.size(), "call") + ": ")
        .values(calls, ", ");
  }
}
