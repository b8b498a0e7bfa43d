package dev.akin.core;

/** One place at which a value is not as expected. Not for users to implement. */
public interface Mismatch {
  /**
   * Returns the place: empty at the root, else like {@code lines[1].price} or {@code tags["env"]}.
   */
  String path();

  /** Returns what was expected there. */
  String expected();

  /** Returns what was there. */
  String actual();

  /** Returns what else leads to the cause, or empty text. */
  String note();
}
