package dev.akin.internal.snapshotname;

import dev.akin.internal.source.CallSite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Numbers one test's snapshots, so that one which is tried again meets the entry that it met
 * before.
 */
public final class Numbering {
  private static final int FRAMES = 12;

  /** By the way that led to a snapshot, its last turn. */
  private final Map<List<String>, Turn> lastAt = new HashMap<>();

  /** By number or name, the turns that failed last time. */
  private final Map<Object, Turn> failing = new HashMap<>();

  private final Set<Object> differedAt = new HashSet<>();
  private final @Nullable Numbering earlierTry;
  private int taken;

  Numbering(@Nullable Numbering earlierTry) {
    this.earlierTry = earlierTry;
  }

  /** One snapshot's turn. */
  public final class Turn {
    private final Object site;
    private final Object label;
    private final Thread thread = Thread.currentThread();

    /** A name cannot slip. */
    public final SoftBlocks.Standing standing;

    private boolean differed;

    private Turn(Object site, Object label) {
      this.site = site;
      this.label = label;
      this.standing = label instanceof Integer ? SoftBlocks.standing() : SoftBlocks.Standing.SURE;
    }

    public int number() {
      return (Integer) label;
    }

    /** Whether its value may be the wrong one that an earlier try has already shown. */
    public boolean followsAMismatch() {
      synchronized (Numbering.this) {
        return hasAMismatch() || differedAt.contains(site);
      }
    }

    public void end(boolean passed, boolean stored) {
      synchronized (Numbering.this) {
        if (passed) {
          failing.remove(label);
          return;
        }
        SoftBlocks.hearOfAFailedSnapshot();
        failing.put(label, this);
        differed = stored;
        if (stored) {
          differedAt.add(site);
        }
      }
    }
  }

  /**
   * The turn of the snapshot that this thread is taking.
   *
   * @param isNew whether a number has no entry yet, and could take a wrong value for its own
   */
  public synchronized Turn next(IntPredicate isNew) {
    List<String> trail = new ArrayList<>(CallSite.trail(FRAMES));
    trail.add(SoftBlocks.position());
    String site = trail.get(0) + SoftBlocks.position();
    Turn last = lastAt.get(trail);
    Turn again = last != null && !failing.isEmpty() ? last : null;
    if (again == null) {
      Turn suspect =
          isPolled(trail, last)
              ? last
              : failing.values().stream()
                  .filter(turn -> turn.site.equals(site) && turn.label instanceof Integer)
                  .findFirst()
                  .orElse(null);
      again = suspect != null && isNew.test(taken + 1) ? suspect : null;
    }
    Turn turn = new Turn(site, again == null ? ++taken : again.number());
    lastAt.put(trail, turn);
    return turn;
  }

  /** Awaitility runs a block again when any assertion in it fails, on one thread for each wait. */
  private static boolean isPolled(List<String> trail, @Nullable Turn last) {
    return last != null
        && last.thread.equals(Thread.currentThread())
        && trail.stream().anyMatch(frame -> frame.startsWith("org.awaitility."));
  }

  public Turn named(String name) {
    return new Turn(name, name);
  }

  synchronized int taken() {
    return taken;
  }

  private synchronized boolean hasAMismatch() {
    return failing.values().stream().anyMatch(turn -> turn.differed)
        || (earlierTry != null && earlierTry.hasAMismatch());
  }
}
