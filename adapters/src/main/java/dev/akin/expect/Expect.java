package dev.akin.expect;

import org.jspecify.annotations.Nullable;

/** The start of every fluent check. */
public final class Expect {
  private Expect() {}

  /** Starts a check on a value: {@code expect(order).toEqual(sample)}. */
  @CheckReturnValue
  public static <T extends @Nullable Object> Expectation<T> expect(T value) {
    return expectValue(value);
  }

  /** Starts a check on a value as it is, bypassing the overloads of {@code expect}. */
  @CheckReturnValue
  public static <T extends @Nullable Object> Expectation<T> expectValue(T value) {
    return new Expectation<>(Subject.of(value));
  }
}
