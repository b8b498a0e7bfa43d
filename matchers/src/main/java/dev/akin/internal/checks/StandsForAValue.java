package dev.akin.internal.checks;

import org.jspecify.annotations.Nullable;

/**
 * A matcher that Akin has made of a plain value, for checks that do more with a value than compare
 * it.
 */
public interface StandsForAValue {
  Object value();

  /** The value that the user gave. */
  static @Nullable Object given(@Nullable Object expected) {
    return expected instanceof StandsForAValue wrapper ? wrapper.value() : expected;
  }
}
