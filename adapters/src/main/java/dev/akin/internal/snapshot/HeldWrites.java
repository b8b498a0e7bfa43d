package dev.akin.internal.snapshot;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The snapshots that a test took inside assertAll. Their numbers are sure only once the test has
 * passed.
 */
public final class HeldWrites {
  private final Queue<Runnable> writes = new ConcurrentLinkedQueue<>();
  private volatile boolean failed;

  void add(Runnable write) {
    writes.add(write);
  }

  /** Hears that the test, or one of its dynamic tests, has failed. */
  public void drop() {
    failed = true;
  }

  /** Hears that the test is over. */
  public void release() {
    for (Runnable write = writes.poll(); write != null && !failed; write = writes.poll()) {
      write.run();
    }
  }
}
