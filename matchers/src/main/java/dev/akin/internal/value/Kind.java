package dev.akin.internal.value;

/** The rows of the equality table. */
public enum Kind {
  /** Null, a boxed primitive, a String, an enum or a Class. */
  SCALAR,
  ARRAY,
  LIST,
  SET,
  MAP,
  /** A collection that is neither a List nor a Set. */
  COLLECTION,
  /** A JDK holder, such as Optional, whose contents are read through its public API. */
  WRAPPER,
  ERROR,
  /** Judged by its own {@code equals}, and then by any members that this may overlook. */
  OPAQUE,
  /** Judged by its fields. */
  OBJECT;

  public boolean isLeaf() {
    return this == SCALAR || this == OPAQUE;
  }

  public boolean hasItems() {
    return isIndexed() || this == SET || this == COLLECTION;
  }

  public boolean isIndexed() {
    return this == ARRAY || this == LIST;
  }

  /** Whether it has items or entries. */
  public boolean isContainer() {
    return hasItems() || this == MAP;
  }
}
