package dev.akin.internal.checks.text;

/**
 * Text for a pattern that is tried only for a message. It can be read only so often, and then
 * throws IllegalArgumentException.
 */
final class RationedText implements CharSequence {
  private static final int MOST_READS = 1_000_000;

  private final CharSequence text;
  private int reads;

  /** The highest index that has been read. */
  int furthest;

  RationedText(CharSequence text) {
    this.text = text;
  }

  @Override
  public char charAt(int index) {
    if (++reads > MOST_READS) {
      throw new IllegalArgumentException("too many reads");
    }
    furthest = Math.max(furthest, index);
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return text.subSequence(from, to);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
