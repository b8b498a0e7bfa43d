package dev.akin.internal.guard;

import dev.akin.core.CheckException;

/** The limits on documents: JSON, snapshots and the files that checks read. */
public final class Sizes {
  public static final int MOST_BYTES = 64 * 1024 * 1024;
  public static final int MOST_JSON_LEVELS = 1000;

  /** A comparison holds two values, and what they were read from. */
  private static final long MOST_HEAP = Runtime.getRuntime().maxMemory() / 3;

  private Sizes() {}

  /** Refuses to go on reading something that takes about so many bytes of memory. */
  public static void requireHeap(long bytes, String what) {
    if (bytes > MOST_HEAP) {
      throw new CheckException(
          what
              + " takes more than the limit of a third of the heap ("
              + (MOST_HEAP >> 20)
              + " MB); raise -Xmx");
    }
  }

  /**
   * As {@link #requireHeap}, for objects whose size only the heap can tell. Garbage is collected
   * only once the heap is nearly full.
   *
   * @param leastUsed what the last call returned, which is the least use of the heap that has been
   *     seen
   */
  static long requireHeapSince(long leastUsed, String what) {
    Runtime jvm = Runtime.getRuntime();
    long used = jvm.totalMemory() - jvm.freeMemory();
    if (used > 0.8 * jvm.maxMemory() && used - leastUsed > MOST_HEAP) {
      System.gc();
      used = jvm.totalMemory() - jvm.freeMemory();
      requireHeap(used - leastUsed, what);
    }
    return Math.min(leastUsed, used);
  }

  public static CheckException tooLarge(String what) {
    return new CheckException(what + " is larger than the limit of 64 MB");
  }

  /** Refuses an object or an array at a level past the limit; the root is at 1. */
  public static void requireJsonLevel(int level) {
    if (level > MOST_JSON_LEVELS) {
      throw new CheckException("the JSON is nested deeper than the limit of 1,000 levels");
    }
  }
}
