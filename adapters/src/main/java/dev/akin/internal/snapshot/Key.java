package dev.akin.internal.snapshot;

import dev.akin.internal.bridge.Words;

/**
 * Names one snapshot in a file.
 *
 * @param test the test's name
 * @param number which of its snapshots, from 1
 */
record Key(String test, int number) implements Comparable<Key> {
  @Override
  public int compareTo(Key other) {
    int byTest = test.compareTo(other.test);
    return byTest != 0 ? byTest : Integer.compare(number, other.number);
  }

  @Override
  public String toString() {
    return "snapshot " + Words.quoted(test) + " " + number;
  }
}
