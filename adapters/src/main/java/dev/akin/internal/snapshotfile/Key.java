package dev.akin.internal.snapshotfile;

import dev.akin.internal.bridge.Words;
import java.text.Normalizer;
import java.util.Comparator;

/**
 * Names one snapshot in a file.
 *
 * @param test the test's name
 * @param number which of its snapshots, from 1; 0 for one that has a name
 * @param name the name that the user gave it; empty for one that has a number
 */
public record Key(String test, int number, String name) implements Comparable<Key> {
  private static final Comparator<Key> ORDER =
      Comparator.comparing(Key::test).thenComparing(Key::name).thenComparingInt(Key::number);

  public Key(String test, int number) {
    this(test, number, "");
  }

  public Key(String test, String name) {
    this(test, 0, name);
  }

  /** The key with its accents in one of their two encodings. */
  public Key composed() {
    return new Key(
        Normalizer.normalize(test, Normalizer.Form.NFC),
        number,
        Normalizer.normalize(name, Normalizer.Form.NFC));
  }

  @Override
  public int compareTo(Key other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return "snapshot " + Words.quoted(test) + " " + (number > 0 ? number : Words.quoted(name));
  }
}
