package dev.akin.internal.checks.calls;

import dev.akin.internal.print.Described;
import dev.akin.internal.print.Line;
import dev.akin.internal.print.Notation;
import java.util.List;

/**
 * The calls of a mock function at one moment.
 *
 * @param calls the arguments of each, oldest first
 * @param exhausted whether no Once answer was left
 */
public record CallHistory(List<Called> calls, boolean exhausted) implements Described {
  /** One call. */
  public record Called(List<?> arguments) implements Described {
    @Override
    public void describe(Line out) {
      out.text("(").values(arguments, ", ").text(")");
    }
  }

  @Override
  public void describe(Line out) {
    out.text(calls.isEmpty() ? "no calls" : Notation.count(calls.size(), "call") + ": ")
        .values(calls, ", ");
  }
}
