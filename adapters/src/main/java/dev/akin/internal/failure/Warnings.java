package dev.akin.internal.failure;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.bridge.Words;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells the user of a check that passed but could not have failed. */
public final class Warnings {
  private static final Set<String> WARNED_AT = ConcurrentHashMap.newKeySet();

  private Warnings() {}

  /** Logs the warnings once for the caller's line, or throws those that strict mode covers. */
  public static void raise(List<String> warnings) {
    if (warnings.isEmpty()) {
      return;
    }
    StackTraceElement caller = Failures.callingTest();
    String text = String.join("\n", warnings) + "\n  at " + caller;
    if (isStrict()
        && (strictness().equals("all") || !warnings.stream().allMatch(Checks::isNearMiss))) {
      throw Failures.fromCaller(new CheckException(text));
    }
    logOnce(caller.toString(), text);
  }

  public static boolean isStrict() {
    return !strictness().equals("false");
  }

  /** A value that Akin does not know counts as the strictest. */
  private static String strictness() {
    String given = System.getProperty("akin.strict", "");
    String known = given.strip().toLowerCase(Locale.ROOT);
    if (!known.matches("|false|true|all")) {
      logOnce(
          "akin.strict=" + given,
          "akin.strict is "
              + Words.print(given, 40)
              + ", which Akin takes for all; its values are false, true and all");
      return "all";
    }
    return known.isEmpty() ? "false" : known;
  }

  private static void logOnce(String key, String text) {
    if (WARNED_AT.add(key)) {
      System.getLogger("dev.akin").log(System.Logger.Level.WARNING, text);
    }
  }
}
