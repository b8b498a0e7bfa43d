package dev.akin.internal.checks.calls;

import dev.akin.internal.print.Described;
import dev.akin.internal.print.Notation;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls of a mock function at one moment.
 *
 * @param calls the arguments of each, oldest first
 * @param exhausted whether no Once answer was left
 * @param parameters the function's, as far as erasure lets them be seen
 * @param varargs whether the last of them takes any number of items
 */
public record CallHistory(
    List<Called> calls, boolean exhausted, List<Class<?>> parameters, boolean varargs)
    implements Described {
  /** Why the function could never be given these arguments; null if it could. */
  @Nullable NotApplicable whyNotApplicable(List<?> arguments) {
    int declared = parameters.size();
    if (varargs ? arguments.size() < declared - 1 : arguments.size() != declared) {
      return NotApplicable.of(
          NotApplicable.Cause.IMPOSSIBLE,
          "the function takes "
              + Notation.count(declared, "argument")
              + "; give each, with anything() for the rest");
    }
    for (int i = 0; i < arguments.size(); i++) {
      Class<?> type = parameters.get(Math.min(i, declared - 1));
      Object argument = arguments.get(i);
      if (!mayEqual(argument, type)
          && !(varargs && i >= declared - 1 && mayEqual(argument, type.getComponentType()))) {
        return NotApplicable.of(
            NotApplicable.Cause.IMPOSSIBLE,
            "argument "
                + (i + 1)
                + " is always "
                + Classes.noun(Classes.boxed(type))
                + ", and "
                + ValuePrinter.of(argument)
                + (argument == null ? " is not" : " is " + Classes.noun(argument.getClass()))
                + "; expect a value of that type");
      }
    }
    return null;
  }

  private static boolean mayEqual(@Nullable Object argument, Class<?> type) {
    Class<?> boxed = Classes.boxed(type);
    Shape shape = Shape.of(argument);
    if (argument == null || shape.isMatcher() || shape.mayHaveStandIns(false)) {
      return argument != null || !type.isPrimitive();
    }
    return boxed.isInstance(argument)
        || Shape.ofClass(boxed).mayHaveStandIns(false)
        || !(shape.kind() == Kind.SCALAR || Shape.ofClass(boxed).kind() == Kind.SCALAR);
  }

  /** One call. */
  public record Called(List<?> arguments) implements Described {
    @Override
    public void describe(ValuePrinter out) {
      out.text("(").values(arguments, ", ").text(")");
    }
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(calls.isEmpty() ? "no calls" : Notation.count(calls.size(), "call") + ": ")
        .values(calls, ", ");
  }
}
