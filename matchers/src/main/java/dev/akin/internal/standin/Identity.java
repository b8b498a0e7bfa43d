package dev.akin.internal.standin;

import org.jspecify.annotations.Nullable;

/** A stand-in for a value that equals only itself, such as a mock. */
public final class Identity {
  // Transient, so that the walk judges this class by equals alone.
  private final transient Object value;
  private final transient String label;

  public Identity(Object value, String label) {
    this.value = value;
    this.label = label;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Identity that && value == that.value;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(value);
  }

  @Override
  public String toString() {
    return label;
  }
}
