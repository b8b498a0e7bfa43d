package dev.akin.core;

/**
 * Teaches Akin a library's types. Register an implementation with {@link java.util.ServiceLoader}.
 *
 * <p>Adapters are loaded when the first class outside the JDK is met, and must be safe to share
 * between threads. They are asked only about classes outside the JDK, so one for {@code BigDecimal}
 * is never used; for that, give a template {@code withEach}.
 */
public interface ValueAdapter {
  /** Returns whether values of a class may need a stand-in. Asked once per class. */
  boolean appliesTo(Class<?> type);

  /**
   * Returns what to compare and print in place of a value: a plain value, a collection, a record or
   * a matcher. Returning the value itself leaves it as it is.
   */
  Object standIn(Object value);
}
