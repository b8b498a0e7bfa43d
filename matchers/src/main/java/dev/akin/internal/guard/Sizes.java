package dev.akin.internal.guard;

import dev.akin.core.CheckException;

/** The limits on documents: JSON, snapshots and the files that checks read. */
public final class Sizes {
  public static final int MOST_BYTES = 64 * 1024 * 1024;
  public static final int MOST_JSON_LEVELS = 1000;

  private Sizes() {}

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
