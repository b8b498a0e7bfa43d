package dev.akin.internal.options;

/** A way in which a comparison departs from strict equality. */
public enum Relaxation {
  /**
   * Numbers compare by value, text by content, and objects and maps by the names of their parts.
   */
  CLASSES,
  /** The actual value may have members and entries that the expected one lacks. */
  EXTRA_MEMBERS,
  /** Items may have any order. */
  ORDER,
  /** A matcher in the expected value is an object like any other. */
  MATCHERS,
  /** The actual value is parsed JSON, whose maps are its objects. */
  JSON
}
