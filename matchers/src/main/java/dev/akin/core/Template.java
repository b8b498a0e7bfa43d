package dev.akin.core;

import dev.akin.internal.bridge.CheckReturnValue;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Deep equality with a sample, but for some exceptions. Each method returns a new template. Where
 * two options cover one place, a path beats a type, and the later beats the earlier.
 *
 * <p>Paths name fields, as in {@code lines[*].price} or, at any depth, {@code **.id}. One that the
 * sample cannot have is an {@link IllegalArgumentException}. Not for users to implement.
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

  /** Leaves the field that a method reference names unchecked. */
  Template<T> ignoring(Getter<T, ?> getter);

  /**
   * Compares with the sample only at the field that a method reference names, and at any others
   * asked for.
   */
  Template<T> comparing(Getter<T, ?> getter);

  /** Compares with the sample only at these paths. Each {@code with} still holds. */
  Template<T> comparing(String... paths);

  /**
   * Uses a matcher wherever the sample has a value of a type, or a null in a field of that type.
   */
  <V> Template<T> withType(Class<V> type, Matcher<? super V> matcher);

  /** Judges the values of these types by their own {@code equals}. */
  Template<T> usingEquals(Class<?>... types);

  /**
   * Lets doubles, floats and BigDecimals be this far from the sample's; in JSON, any two numbers of
   * which one has a fraction. NaN equals NaN, and with 0 BigDecimals compare by value. Keys and
   * classes count as before. A negative or NaN delta is refused.
   */
  Template<T> withTolerance(Number delta);

  /**
   * Lets times and Durations be this far from the sample's, in any offset or zone; in JSON,
   * ISO-8601 text. Keys and classes count as before. A negative delta is refused.
   */
  Template<T> withTolerance(Duration delta);

  /**
   * Lets the values at these paths be any of the sample's class, so long as two places hold equal
   * values exactly where the sample's do: {@code withIds("id", "lines[*].orderId")}. A null stays a
   * null. Each call is one space of ids, and a path that reaches no id is refused.
   */
  Template<T> withIds(String path, String... more);

  /** As {@link #withIds(String, String...)}, wherever the sample has a value of a type. */
  Template<T> withIds(Class<?> type);

  /** Lets every list, array and other collection have its items in any order. */
  Template<T> ignoringOrder();

  /**
   * Lets just the containers at these paths have their items in any order; "" is the sample itself.
   */
  Template<T> ignoringOrder(String path, String... more);

  /**
   * Finds the sample's items among others in every container: in order, unless order is ignored
   * there.
   */
  Template<T> ignoringExtraItems();

  /**
   * As {@link #ignoringExtraItems()}, for just the containers at these paths; "" is the sample
   * itself.
   */
  Template<T> ignoringExtraItems(String path, String... more);

  /** Allows extra members and map entries, at every level. Classes still count. */
  Template<T> ignoringExtraMembers();

  /**
   * Compares as {@code looselyEqualTo} does. A getter given before this stands for its member's
   * name.
   */
  Template<Object> ignoringClasses();

  /** Where a member or a map's value is null in the sample, allows anything or nothing. */
  Template<T> ignoringNulls();

  /**
   * Wherever the sample has a value of a type, uses a matcher made from that value: {@code
   * withEach(String.class, sample -> stringEqualTo(sample).ignoringCase())}. A null in the sample
   * stays a null.
   */
  <V> Template<T> withEach(Class<V> type, Function<? super V, ? extends Matcher<?>> matcher);

  /** As {@link #withEach(Class, Function)}, at a path. */
  <V> Template<T> withEach(
      String path, Class<V> type, Function<? super V, ? extends Matcher<?>> matcher);
}
