package dev.akin.internal.index;

/** A matcher that fixes some parts of a value, so that pairing can find its candidates by hash. */
public interface OffersIndexKeys {
  /** Names expected values that every match must meet. Leaving some out is always safe. */
  void offer(IndexKeys keys);
}
