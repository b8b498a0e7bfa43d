package dev.akin.internal.stored;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one version of the notation makes of a value's stand-in. A released version never changes.
 */
public interface Format {
  int version();

  boolean isLeaf(@Nullable Object value);

  /**
   * The parts of a value that is no leaf.
   *
   * @param isNamed tells the fields that a mask names, which are parts even where they are caches
   * @param itemsAreNamed whether a mask goes on to the value's items
   */
  Contents contentsOf(Object value, Predicate<String> isNamed, boolean itemsAreNamed);

  /** The text of a closed type of the JDK's; null if it has none that says all. */
  @Nullable String textOf(Object opaque);
}
