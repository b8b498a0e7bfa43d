package dev.akin.internal.checks.calls;

import dev.akin.internal.print.Described;
import dev.akin.internal.print.Thrown;
import dev.akin.internal.print.ValuePrinter;
import org.jspecify.annotations.Nullable;

/**
 * How a call or a future ended.
 *
 * @param noun "call" or "future"
 * @param result what it gave, if it did not fail
 * @param error what it failed with, or null
 */
public record CallEnd(String noun, @Nullable Object result, @Nullable Throwable error)
    implements Described {
  public static final String CALL = "call";
  public static final String FUTURE = "future";

  /** The result of a call that has none to give. */
  public static final Object VOID = new Object();

  String failureLead() {
    return noun.equals(CALL) ? "a call that threw " : "a future rejected with ";
  }

  @Override
  public void describe(ValuePrinter out) {
    if (error != null) {
      out.text(failureLead() + Thrown.headline(error));
    } else if (result == VOID) {
      out.text("a call that returned");
    } else {
      out.text(noun.equals(CALL) ? "a call that returned " : "a future that resolved to ")
          .value(result);
    }
  }
}
