package dev.akin.internal.hamcrest;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.chain.Failure;
import java.lang.ref.WeakReference;
import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a thread's last check saw. Hamcrest asks for the verdict first and the reason later, when
 * the value may have changed or been used up.
 */
final class LastFailure {
  // Only JDK types, and the value weakly, so that a thread keeps nothing of the user's alive.
  private final ThreadLocal<Map.Entry<@Nullable WeakReference<Object>, String>> last;

  @SuppressWarnings("ThreadLocalUsage") // each adapter has failures of its own
  LastFailure() {
    last = new ThreadLocal<>();
  }

  /** Checks a value, and keeps the words if it fails. */
  Result judge(Matcher<?> matcher, @Nullable Object actual) {
    last.remove();
    Result outcome = Checks.run(matcher, actual);
    if (!outcome.passed()) {
      last.set(
          new AbstractMap.SimpleImmutableEntry<>(
              actual == null ? null : new WeakReference<>(actual),
              Failure.after(matcher, outcome)));
    }
    return outcome;
  }

  /** Whether the last check failed on this very value. */
  boolean isAbout(@Nullable Object actual) {
    Map.Entry<@Nullable WeakReference<Object>, String> entry = last.get();
    if (entry == null) {
      return false;
    }
    WeakReference<Object> value = entry.getKey();
    return value == null ? actual == null : actual != null && value.get() == actual;
  }

  /** The words for the last check, to follow "but: "; null if it passed. */
  @Nullable String text() {
    Map.Entry<@Nullable WeakReference<Object>, String> entry = last.get();
    return entry == null ? null : entry.getValue();
  }
}
