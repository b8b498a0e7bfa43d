package dev.akin.internal.standin;

import org.jspecify.annotations.Nullable;

/**
 * A stand-in for a value whose own {@code equals} sees all of it, such as a table of primitives.
 */
public final class JudgedByEquals {
  // Transient, so that the walk judges this class by equals alone.
  private final transient Object value;

  public JudgedByEquals(Object value) {
    this.value = value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JudgedByEquals that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
