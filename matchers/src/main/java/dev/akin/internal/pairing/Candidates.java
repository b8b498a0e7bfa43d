package dev.akin.internal.pairing;

import java.util.Arrays;

/**
 * Which actual items each expected item may pair with. Expected items that have the same candidates
 * share a bucket, whose entries are a linked list in flat arrays.
 */
public final class Candidates {
  /** The end of a bucket. */
  public static final int END = -1;

  private final int[] bucketOf;
  private final int actualCount;
  private int[] first;
  private int buckets;
  private int[] item;
  private int[] next;
  private int entries;

  public Candidates(int expectedCount, int actualCount) {
    this.bucketOf = new int[expectedCount];
    this.actualCount = actualCount;
    this.first = new int[expectedCount + 1];
    this.item = new int[actualCount + 1];
    this.next = new int[actualCount + 1];
  }

  /** Every actual item is a candidate for every expected one. */
  public static Candidates all(int expectedCount, int actualCount) {
    Candidates all = new Candidates(expectedCount, actualCount);
    int bucket = all.newBucket();
    for (int actual = actualCount - 1; actual >= 0; actual--) {
      all.prepend(bucket, actual);
    }
    return all;
  }

  public int newBucket() {
    if (buckets == first.length) {
      first = Arrays.copyOf(first, 2 * buckets);
    }
    first[buckets] = END;
    return buckets++;
  }

  public void assign(int expected, int bucket) {
    bucketOf[expected] = bucket;
  }

  public void prepend(int bucket, int actual) {
    if (entries == item.length) {
      item = Arrays.copyOf(item, 2 * entries);
      next = Arrays.copyOf(next, 2 * entries);
    }
    item[entries] = actual;
    next[entries] = first[bucket];
    first[bucket] = entries++;
  }

  public int bucketOf(int expected) {
    return bucketOf[expected];
  }

  /** Whether an expected item has more than one candidate. */
  public boolean hasChoice(int expected) {
    int entry = first[bucketOf[expected]];
    return entry != END && next[entry] != END;
  }

  public int[] itemsIn(int bucket) {
    int count = 0;
    for (int entry = first[bucket]; entry != END; entry = next[entry]) {
      count++;
    }
    int[] items = new int[count];
    for (int entry = first[bucket], at = 0; entry != END; entry = next[entry]) {
      items[at++] = item[entry];
    }
    return items;
  }

  int expectedCount() {
    return bucketOf.length;
  }

  int actualCount() {
    return actualCount;
  }

  /** The first entry of each bucket, for the caller to advance. */
  public int[] cursors() {
    return Arrays.copyOf(first, buckets);
  }

  public int first(int bucket) {
    return first[bucket];
  }

  public int item(int entry) {
    return item[entry];
  }

  public int next(int entry) {
    return next[entry];
  }
}
