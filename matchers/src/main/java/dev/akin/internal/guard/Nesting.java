package dev.akin.internal.guard;

import dev.akin.core.CheckException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;

/** Counts how deep the running check is nested, and keeps what lasts as long as it does. */
public final class Nesting {
  public static final int LIMIT = 500;

  private static final int DEPTH = 0;
  private static final int HAS_DRAINED = 1;

  // Only JDK types stay in a thread between checks, so that no thread pins a class loader.
  private static final ThreadLocal<int[]> STATE = new ThreadLocal<>();
  private static final ThreadLocal<IdentityHashMap<Object, List<?>>> DRAINED = new ThreadLocal<>();

  private Nesting() {}

  /** Goes one level in, and returns the token for {@link #exit}. */
  public static int[] enter() {
    int[] state = STATE.get();
    if (state == null) {
      state = new int[2];
      STATE.set(state);
    }
    if (state[DEPTH] >= LIMIT) {
      throw new CheckException(
          "matchers or trial pairings are nested deeper than the limit of " + LIMIT + " levels");
    }
    state[DEPTH]++;
    return state;
  }

  public static void exit(int[] state) {
    if (--state[DEPTH] == 0 && state[HAS_DRAINED] != 0) {
      state[HAS_DRAINED] = 0;
      DRAINED.remove();
    }
  }

  /**
   * Runs a check with the Iterables that earlier checks of its chain have read, and adds its own.
   */
  public static <V> V sharing(IdentityHashMap<Object, List<?>> read, Supplier<V> check) {
    int[] state = enter();
    try {
      drained().putAll(read);
      return check.get();
    } finally {
      read.putAll(drained());
      exit(state);
    }
  }

  /** The Iterables that the running check has read, so that it reads none twice. */
  public static IdentityHashMap<Object, List<?>> drained() {
    int[] state = STATE.get();
    if (state == null || state[DEPTH] == 0) {
      return new IdentityHashMap<>();
    }
    if (state[HAS_DRAINED] == 0) {
      state[HAS_DRAINED] = 1;
      DRAINED.set(new IdentityHashMap<>());
    }
    return DRAINED.get();
  }
}
