package dev.akin.internal.stored;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one version of the notation makes of a value. A released version never changes. */
public abstract sealed class Format permits Format1, Format2 {
  public static Format numbered(int version) {
    return version == 1 ? new Format1() : new Format2();
  }

  public abstract @Nullable Object standIn(@Nullable Object value);

  public abstract boolean isLeaf(@Nullable Object standIn);

  /** Whether a value is a node of a JSON tree, to be written as JSON. */
  public abstract boolean isJson(@Nullable Object value);

  public abstract Contents contentsOf(Object standIn, Predicate<String> isNamed);

  /** The text of a closed type of the JDK's; null if it has none that says all. */
  abstract @Nullable String textOf(Object opaque);
}
