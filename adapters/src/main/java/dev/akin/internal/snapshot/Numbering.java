package dev.akin.internal.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Numbers one test's snapshots. While one has failed, the test is taken to be trying again, so each
 * call site gets the number that it had last.
 */
final class Numbering {
  private final Map<Object, Integer> lastAt = new HashMap<>();

  /** The numbers and names that failed last time, and whether each was stored and so differed. */
  private final Map<Object, Boolean> failing = new HashMap<>();

  private final Set<Object> differedAt = new HashSet<>();
  private final @Nullable Numbering earlierTry;
  private int taken;

  Numbering(@Nullable Numbering earlierTry) {
    this.earlierTry = earlierTry;
  }

  /** One snapshot's turn. */
  final class Turn {
    private final Object site;
    private final Object label;

    private Turn(Object site, Object label) {
      this.site = site;
      this.label = label;
    }

    int number() {
      return (Integer) label;
    }

    /** Whether its value may be the wrong one that an earlier try has already shown. */
    boolean followsAMismatch() {
      synchronized (Numbering.this) {
        return hasAMismatch() || differedAt.contains(site);
      }
    }

    void end(boolean passed, boolean stored) {
      synchronized (Numbering.this) {
        if (passed) {
          failing.remove(label);
          return;
        }
        failing.put(label, stored);
        if (stored) {
          differedAt.add(site);
        }
      }
    }
  }

  synchronized Turn next(Object site) {
    if (!lastAt.containsKey(site) || failing.isEmpty()) {
      lastAt.put(site, ++taken);
    }
    return new Turn(site, requireNonNull(lastAt.get(site)));
  }

  Turn named(String name) {
    return new Turn(name, name);
  }

  synchronized int taken() {
    return taken;
  }

  private synchronized boolean hasAMismatch() {
    return failing.containsValue(true) || (earlierTry != null && earlierTry.hasAMismatch());
  }
}
