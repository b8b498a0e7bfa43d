package dev.akin.internal.failure;

import dev.akin.core.CheckException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells the user of a check that passed but could not have failed. */
public final class Warnings {
  private static final Set<String> WARNED_AT = ConcurrentHashMap.newKeySet();

  private Warnings() {}

  /** Logs the warnings once for the caller's line; in strict mode, throws them. */
  public static void raise(List<String> warnings) {
    if (warnings.isEmpty()) {
      return;
    }
    StackTraceElement caller = Failures.callingTest();
    String text = String.join("\n", warnings) + "\n  at " + caller;
    if (isStrict()) {
      throw Failures.fromCaller(new CheckException(text));
    } else if (WARNED_AT.add(caller.toString())) {
      System.getLogger("dev.akin").log(System.Logger.Level.WARNING, text);
    }
  }

  public static boolean isStrict() {
    return Boolean.getBoolean("akin.strict");
  }
}
