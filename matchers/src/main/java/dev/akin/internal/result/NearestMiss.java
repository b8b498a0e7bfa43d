package dev.akin.internal.result;

/** Chooses, among several failures of one expectation, the one that came nearest to a match. */
public final class NearestMiss {
  private static final int COUNT_SHIFT = 30;
  private static final int MOST_COMMON_GROUND = (1 << COUNT_SHIFT) - 1;

  private int index = -1;
  private long least = Long.MAX_VALUE;

  /**
   * Orders failures: a value of the right form first, then the fewest differences.
   *
   * @param commonGround breaks a tie; it is the caller's measure of how much did match
   */
  public static long distance(Outcome miss, long commonGround) {
    return (miss.hasTheRightForm() ? 0 : 1L << 62)
        + ((long) miss.count() << COUNT_SHIFT)
        + MOST_COMMON_GROUND
        - Math.min(commonGround, MOST_COMMON_GROUND);
  }

  /** Hears of a failure, and returns whether it is the nearest so far. */
  public boolean offer(int at, Outcome miss, long commonGround) {
    long distance = distance(miss, commonGround);
    index = distance < least ? at : index;
    least = Math.min(distance, least);
    return index == at;
  }

  /** Which it is; -1 if none was offered. */
  public int index() {
    return index;
  }

  /** A failure with more differences than this cannot be nearer. */
  public int mostDifferences() {
    return (int) Math.min(least >> COUNT_SHIFT, 1000);
  }
}
