package dev.akin.core;

import dev.akin.internal.bridge.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * Deep equality with a sample, but for some exceptions. Each method returns a new template. Where
 * two options cover one place, a path beats a type, and the later beats the earlier.
 *
 * <p>Paths name fields, as in {@code lines[*].price}. One that the sample cannot have is an {@link
 * IllegalArgumentException}. Not for users to implement.
 */
@CheckReturnValue
public interface Template<T> extends Matcher<T> {
  /**
   * Checks what a getter returns against a matcher, in place of the field that the getter names.
   */
  <V extends @Nullable Object> Template<T> with(Getter<T, V> getter, Matcher<? super V> matcher);

  /** Expects another value, or a matcher, at a path. */
  Template<T> with(String path, @Nullable Object expected);

  /** Leaves what is at these paths unchecked. */
  Template<T> ignoring(String... paths);

  /** Compares with the sample only at these paths. Each {@code with} still holds. */
  Template<T> comparing(String... paths);

  /**
   * Uses a matcher wherever the sample has a value of a type, or a null in a field of that type.
   */
  <V> Template<T> withType(Class<V> type, Matcher<? super V> matcher);

  /** Judges the values of these types by their own {@code equals}. */
  Template<T> usingEquals(Class<?>... types);

  /** Lets every list, array and other collection have its items in any order. */
  Template<T> ignoringOrder();
}
