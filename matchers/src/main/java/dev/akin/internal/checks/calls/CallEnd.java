package dev.akin.internal.checks.calls;

import dev.akin.internal.print.Described;
import dev.akin.internal.print.Line;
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

  @Override
  public void describe(Line out) {
    boolean call = noun.equals(CALL);
    if (error == null) {
      out.text(call ? "a call that returned " : "a future that resolved to ").value(result);
    } else {
      out.text(call ? "a call that threw " : "a future rejected with ").value(error);
    }
  }
}
