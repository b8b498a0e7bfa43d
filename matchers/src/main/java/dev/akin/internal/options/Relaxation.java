package dev.akin.internal.options;

/** A way in which a comparison departs from strict equality. */
public enum Relaxation {
  /**
   * Objects and maps compare by the names of their parts, and arrays, Lists and queues by position.
   */
  KINDS,
  /** Numbers compare by value, and text by content. */
  LEAF_CLASSES,
  /** Leaves, keys too, compare by the value that they spell. Only a second opinion asks for it. */
  SPELLING,
  /** The actual value may have members and entries that the expected one lacks. */
  EXTRA_MEMBERS,
  /** The expected items are found among others. */
  EXTRA_ITEMS,
  /** Items may have any order. */
  ORDER,
  /** A member or map value that is null in the expected value is not checked. */
  NULLS,
  /** A matcher in the expected value is an object like any other. */
  MATCHERS
}
