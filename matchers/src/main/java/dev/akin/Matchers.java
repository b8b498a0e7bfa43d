package dev.akin;

import dev.akin.core.Matcher;
import dev.akin.core.TextMatcher;
import dev.akin.internal.checks.AllOf;
import dev.akin.internal.checks.AnyOf;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.DeepEqual;
import dev.akin.internal.checks.InstanceOf;
import dev.akin.internal.checks.Length;
import dev.akin.internal.checks.Not;
import dev.akin.internal.checks.NumberCloseTo;
import dev.akin.internal.checks.ObjectWith;
import dev.akin.internal.checks.PairedItems;
import dev.akin.internal.checks.Presence;
import dev.akin.internal.checks.TextCheck;
import dev.akin.internal.checks.TextRule;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Every built-in matcher, for one static import.
 *
 * <p>Wherever a factory takes an {@code Object} that is expected, it takes a value, which is
 * compared as {@link #equalTo} does, or a matcher, Akin's or Hamcrest's. An "array" is a Java array
 * or a List; a "container" is that or any Iterable. Null, and a value of another type than a
 * matcher is about, is rejected unless its factory says otherwise.
 */
public final class Matchers {
  private Matchers() {}

  /**
   * Accepts every value, null too; a missing member is still a mismatch. {@code objectWith("id",
   * anything())}
   */
  public static Matcher<Object> anything() {
    return Presence.ANYTHING;
  }

  /**
   * Accepts instances of a type, where a primitive means its box; rejects null. {@code
   * a(UUID.class)}
   */
  public static Matcher<Object> a(Class<?> type) {
    return new InstanceOf(type);
  }

  /**
   * Accepts deeply equal values of the same classes; 1L is not 1. {@code equalTo(List.of(1,
   * anything()))}
   */
  public static Matcher<Object> equalTo(@Nullable Object expected) {
    return DeepEqual.strictly(expected);
  }

  /**
   * Accepts deeply equal values of any classes; rejects extra members. {@code
   * looselyEqualTo(Map.of("x", 1))}
   */
  public static Matcher<Object> looselyEqualTo(@Nullable Object expected) {
    return DeepEqual.loosely(expected);
  }

  /**
   * Accepts what all of one or more matchers do, tried from the left. {@code allOf(arrayWith(1),
   * arrayOfLength(2))}
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // the array is only read
  public static <T> Matcher<T> allOf(Matcher<? super T>... matchers) {
    return AllOf.of(matchers);
  }

  /**
   * Accepts what any of one or more matchers does, tried from the left. {@code anyOf(a(Long.class),
   * a(UUID.class))}
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // the array is only read
  public static <T> Matcher<T> anyOf(Matcher<? super T>... matchers) {
    return AnyOf.of(matchers);
  }

  /**
   * Accepts all that a value or matcher rejects, null and other types too. {@code
   * not(stringMatching("error"))}
   */
  public static Matcher<Object> not(@Nullable Object expected) {
    return new Not(expected);
  }

  /**
   * Accepts any Number at most delta from the target; rejects NaN. {@code numberCloseTo(9.99,
   * 0.01)}
   */
  public static Matcher<Number> numberCloseTo(Number target, Number delta) {
    return new NumberCloseTo(target, delta);
  }

  /**
   * Accepts text that has the substring, which is never a pattern. {@code stringMatching("TEA")}
   */
  public static TextMatcher stringMatching(String substring) {
    return new TextCheck(new TextRule.Containing(substring));
  }

  /**
   * Accepts text in which the pattern is found anywhere. {@code
   * stringMatching(Pattern.compile("^T-\\d+$"))}
   */
  public static TextMatcher stringMatching(Pattern pattern) {
    return new TextCheck(new TextRule.Matching(pattern));
  }

  /**
   * Accepts an array with an item of its own for each of these, in any order; rejects a Set. {@code
   * arrayWith(2, 1)}
   */
  public static Matcher<Object> arrayWith(@Nullable Object... items) {
    return new PairedItems(PairedItems.Form.ARRAY_WITH, Arguments.copy(items, "items"));
  }

  /**
   * Accepts a container with an item of its own for each of these, in any order. {@code
   * containerWith("a")}
   */
  public static Matcher<Object> containerWith(@Nullable Object... items) {
    return new PairedItems(PairedItems.Form.CONTAINER_WITH, Arguments.copy(items, "items"));
  }

  /**
   * Accepts a container whose items pair one to one with these; rejects extras. {@code
   * inAnyOrder(List.of(2, 1))}
   */
  public static Matcher<Object> inAnyOrder(Iterable<?> items) {
    return new PairedItems(PairedItems.Form.IN_ANY_ORDER, Arguments.copy(items, "items"));
  }

  /**
   * Accepts an array whose length is the number, or meets the matcher; rejects a Set. {@code
   * arrayOfLength(3)}
   */
  public static Matcher<Object> arrayOfLength(@Nullable Object length) {
    return new Length(true, length);
  }

  /**
   * Accepts a map or object with these members among others; keys are literal. {@code
   * objectWith(Map.of("id", 7))}
   */
  public static Matcher<Object> objectWith(Map<?, ?> members) {
    return ObjectWith.of(members);
  }

  /**
   * Accepts a map or object with these members, by getter or else by field; missing is not null.
   * {@code objectWith("id", 7, "name", "Ada")}
   */
  public static Matcher<Object> objectWith(
      String name, @Nullable Object value, @Nullable Object... morePairs) {
    return ObjectWith.of(name, value, morePairs);
  }
}
