package dev.akin.core;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.bridge.CheckReturnValue;
import dev.akin.internal.checks.logic.AllOf;
import dev.akin.internal.checks.logic.AnyOf;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.checks.logic.Redescribed;
import dev.akin.internal.matcher.Check;
import org.jspecify.annotations.Nullable;

/**
 * An immutable check on a value. It works alone, nested in an expected value, and through each
 * adapter.
 *
 * <p>Null, or a value of a type that the check does not take, is a mismatch; a negation that passes
 * only for that reason carries a {@link Result#warnings warning}. Where no verdict can be reached,
 * a matcher throws {@link CheckException}.
 *
 * @param <T> the type that the check is meant for; it guides the compiler only
 */
public interface Matcher<T extends @Nullable Object> {
  /** Returns the verdict on a value, with its reasons. */
  Result check(@Nullable Object actual);

  /** Returns a noun phrase that nests, such as "a number within 0.01 of 9.99". */
  String description();

  /** Returns the verdict of {@link #check} without its reasons. */
  default boolean matches(@Nullable Object actual) {
    return check(actual).passed();
  }

  /** Returns a matcher that needs this one and then the other to hold. */
  @CheckReturnValue
  default <U extends T> Matcher<U> and(Matcher<? super U> other) {
    return AllOf.joining(this, requireNonNull(other, "other"));
  }

  /** Returns a matcher that needs this one or else the other to hold. */
  @CheckReturnValue
  default <U extends T> Matcher<U> or(Matcher<? super U> other) {
    return AnyOf.joining(this, requireNonNull(other, "other"));
  }

  /** Returns the plain complement, which also accepts null and other types if this rejects them. */
  @CheckReturnValue
  default Matcher<T> negate() {
    return new Not<>(this);
  }

  /** Returns the same check under another description. */
  @CheckReturnValue
  default Matcher<T> describedAs(String description) {
    return new Redescribed<>(this, description);
  }

  /**
   * Checks a contract: returns the value if it matches, and else throws an {@link
   * IllegalArgumentException} whose message starts with the name.
   */
  default <V extends T> V require(String name, V value) {
    Check.of(this).check(value).require(requireNonNull(name, "name"));
    return value;
  }
}
