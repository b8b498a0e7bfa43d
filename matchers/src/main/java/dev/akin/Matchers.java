package dev.akin;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Assertion;
import dev.akin.core.Condition;
import dev.akin.core.Getter;
import dev.akin.core.Matcher;
import dev.akin.core.Property;
import dev.akin.core.PropertyMatcher;
import dev.akin.core.Result;
import dev.akin.core.Template;
import dev.akin.core.TextMatcher;
import dev.akin.core.TimeMatcher;
import dev.akin.internal.bridge.CheckReturnValue;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.checks.Range;
import dev.akin.internal.checks.equality.ByEquals;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.checks.equality.SameAs;
import dev.akin.internal.checks.errors.CausedBy;
import dev.akin.internal.checks.errors.ErrorWith;
import dev.akin.internal.checks.files.FileWith;
import dev.akin.internal.checks.files.FolderWith;
import dev.akin.internal.checks.items.DistinctItems;
import dev.akin.internal.checks.items.EveryItem;
import dev.akin.internal.checks.items.ItemCount;
import dev.akin.internal.checks.items.ItemsExactly;
import dev.akin.internal.checks.items.ItemsOnly;
import dev.akin.internal.checks.items.Length;
import dev.akin.internal.checks.items.PairedItems;
import dev.akin.internal.checks.items.Positions;
import dev.akin.internal.checks.items.SortedItems;
import dev.akin.internal.checks.logic.AllOf;
import dev.akin.internal.checks.logic.AnyOf;
import dev.akin.internal.checks.logic.Custom;
import dev.akin.internal.checks.logic.ExactClass;
import dev.akin.internal.checks.logic.InstanceOf;
import dev.akin.internal.checks.logic.Missing;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.checks.logic.Presence;
import dev.akin.internal.checks.number.NumberCloseTo;
import dev.akin.internal.checks.number.NumberInRange;
import dev.akin.internal.checks.number.NumberTraits;
import dev.akin.internal.checks.number.ValueInRange;
import dev.akin.internal.checks.objects.ByGetter;
import dev.akin.internal.checks.objects.ByIndex;
import dev.akin.internal.checks.objects.ByPath;
import dev.akin.internal.checks.objects.Descendant;
import dev.akin.internal.checks.objects.Having;
import dev.akin.internal.checks.objects.MapWith;
import dev.akin.internal.checks.objects.ObjectWith;
import dev.akin.internal.checks.objects.OptionalContent;
import dev.akin.internal.checks.objects.TypedMembers;
import dev.akin.internal.checks.template.Like;
import dev.akin.internal.checks.text.TextCheck;
import dev.akin.internal.checks.text.TextRule;
import dev.akin.internal.checks.time.TimeCheck;
import dev.akin.internal.checks.time.TimeRule;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Month;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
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
@CheckReturnValue
public final class Matchers {
  private Matchers() {}

  /**
   * Accepts every value, null too; a missing member is still a mismatch. For example, {@code
   * objectWith("id", anything())}
   */
  public static Matcher<Object> anything() {
    return Presence.ANYTHING;
  }

  /**
   * Accepts all but null and an empty Optional. For example, {@code defined().and(uuidString())}
   */
  public static Matcher<Object> defined() {
    return Presence.DEFINED;
  }

  /**
   * Accepts null and an empty Optional; rejects empty text. For example, {@code
   * objectWith("deletedAt", nullish())}
   */
  public static Matcher<Object> nullish() {
    return Presence.NULLISH;
  }

  /**
   * Accepts a member or key that is not there; rejects every value, null too. For example, {@code
   * objectWith("password", missing())}
   */
  public static Matcher<Object> missing() {
    return new Missing();
  }

  /**
   * Accepts a member or key that is not there, or that is as expected. For example, {@code
   * objectWith("note", missingOr(nonBlankString()))}
   */
  public static Matcher<Object> missingOr(@Nullable Object expected) {
    return AnyOf.expecting(Arrays.asList(new Missing(), expected));
  }

  /**
   * Accepts all that {@link #falsy} rejects, an empty list too. For example, {@code
   * objectWith("active", truthy())}
   */
  public static Matcher<Object> truthy() {
    return Presence.TRUTHY;
  }

  /**
   * Accepts null, an empty Optional, false, zero, NaN and empty text. For example, {@code
   * everyItem(falsy())}
   */
  public static Matcher<Object> falsy() {
    return Presence.FALSY;
  }

  /**
   * Accepts instances of a type, where a primitive means its box; rejects null. For example, {@code
   * a(UUID.class)}
   */
  public static Matcher<Object> a(Class<?> type) {
    return new InstanceOf(type);
  }

  /**
   * Accepts instances of this very class; rejects those of a subclass, and null. For example,
   * {@code exactlyA(IOException.class)}
   */
  public static Matcher<Object> exactlyA(Class<?> type) {
    return new ExactClass(type);
  }

  /**
   * Accepts deeply equal values of the same classes; 1L is not 1. For example, {@code
   * equalTo(List.of(1, anything()))}
   */
  public static Matcher<Object> equalTo(@Nullable Object expected) {
    return DeepEqual.strictly(expected);
  }

  /**
   * Accepts deeply equal values of any classes; rejects extra members. For example, {@code
   * looselyEqualTo(Map.of("x", 1))}
   */
  public static Matcher<Object> looselyEqualTo(@Nullable Object expected) {
    return DeepEqual.loosely(expected);
  }

  /**
   * Accepts a value whose own {@code equals} accepts the object, whatever its fields; arrays go
   * item by item. For example, {@code byEquals(savedEntity)}
   */
  public static Matcher<Object> byEquals(@Nullable Object expected) {
    return new ByEquals(expected, false);
  }

  /**
   * Accepts that very object, or an equal String or boxed primitive; rejects a copy. For example,
   * {@code sameAs(instance)}
   */
  public static Matcher<Object> sameAs(@Nullable Object expected) {
    return new SameAs(expected);
  }

  /**
   * Accepts what any of these values or matchers does. For example, {@code oneOf("new", "paid",
   * nullish())}
   */
  public static Matcher<Object> oneOf(@Nullable Object... options) {
    return AnyOf.expecting(Arguments.copy(options, "options"));
  }

  /**
   * Accepts a deeply equal value, taking any matcher in it as a plain object. For example, {@code
   * literally(anything())}
   */
  public static Matcher<Object> literally(@Nullable Object expected) {
    return DeepEqual.literally(expected);
  }

  /**
   * Accepts what is deeply equal to a sample, but for the options of the template. For example,
   * {@code like(order).ignoring("id")}
   */
  public static <T> Template<T> like(T sample) {
    return new Like<>(sample);
  }

  /**
   * Accepts what all of the matchers do, tried from the left. For example, {@code
   * allOf(arrayWith(1), arrayOfLength(2))}
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // the array is only read
  public static <T> Matcher<T> allOf(Matcher<? super T>... matchers) {
    return AllOf.of(matchers);
  }

  /**
   * Accepts what any of the matchers does, tried from the left. For example, {@code
   * anyOf(a(Long.class), a(UUID.class))}
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // the array is only read
  public static <T> Matcher<T> anyOf(Matcher<? super T>... matchers) {
    return AnyOf.of(matchers);
  }

  /**
   * Accepts null, and what the matcher does; rejects an empty Optional. For example, {@code
   * nullOr(uuidString())}
   */
  public static <T> Matcher<T> nullOr(Matcher<? super T> matcher) {
    return AnyOf.expecting(Arrays.asList(null, requireNonNull(matcher, "matcher")));
  }

  /**
   * Accepts all that a value or matcher rejects, null and other types too. For example, {@code
   * not(stringMatching("error"))}
   */
  public static Matcher<Object> not(@Nullable Object expected) {
    return new Not<>(expected);
  }

  /**
   * Accepts what the condition does; null and other types never reach it. For example, {@code
   * satisfying("empty text", String::isEmpty)}
   */
  public static <T> Matcher<T> satisfying(String description, Condition<? super T> condition) {
    return Custom.satisfying(description, condition);
  }

  /**
   * Accepts a value on which the assertion throws no AssertionError. For example, {@code passing("a
   * paid order", (Order o) -> assertTrue(o.paid()))}
   */
  public static <T> Matcher<T> passing(String description, Assertion<? super T> assertion) {
    return Custom.passing(description, assertion);
  }

  /**
   * Accepts an instance of the type for which the function passes. For example, {@code
   * matcher(Order.class, "a paid order", o -> o.paid() ? Result.pass() : Result.fail("paid", o))}
   */
  public static <T> Matcher<T> matcher(
      Class<T> type, String description, Function<? super T, Result> check) {
    return Custom.of(type, description, check);
  }

  /**
   * Accepts any Number at most delta from the target; rejects NaN. For example, {@code
   * numberCloseTo(9.99, 0.01)}
   */
  public static Matcher<Number> numberCloseTo(Number target, Number delta) {
    return new NumberCloseTo(target, delta);
  }

  /** Accepts any Number above the bound; rejects NaN. For example, {@code numberGreaterThan(0)} */
  public static Matcher<Number> numberGreaterThan(Number bound) {
    return new NumberInRange(Range.above(bound, false));
  }

  /**
   * Accepts any Number at or above the bound; rejects NaN. For example, {@code
   * numberGreaterThanOrEqualTo(0)}
   */
  public static Matcher<Number> numberGreaterThanOrEqualTo(Number bound) {
    return new NumberInRange(Range.above(bound, true));
  }

  /** Accepts any Number below the bound; rejects NaN. For example, {@code numberLessThan(0)} */
  public static Matcher<Number> numberLessThan(Number bound) {
    return new NumberInRange(Range.below(bound, false));
  }

  /**
   * Accepts any Number at or below the bound; rejects NaN. For example, {@code
   * numberLessThanOrEqualTo(0)}
   */
  public static Matcher<Number> numberLessThanOrEqualTo(Number bound) {
    return new NumberInRange(Range.below(bound, true));
  }

  /**
   * Accepts any Number from low to high, both included; rejects NaN. For example, {@code
   * numberBetween(1, 5)}
   */
  public static Matcher<Number> numberBetween(Number low, Number high) {
    return new NumberInRange(Range.between(low, high));
  }

  /**
   * Accepts any Number above zero; rejects zero and NaN. For example, {@code
   * everyItem(positiveNumber())}
   */
  public static Matcher<Number> positiveNumber() {
    return NumberTraits.POSITIVE;
  }

  /**
   * Accepts any Number below zero; rejects -0.0 and NaN. For example, {@code
   * everyItem(negativeNumber())}
   */
  public static Matcher<Number> negativeNumber() {
    return NumberTraits.NEGATIVE;
  }

  /**
   * Accepts 2 and 2.0; rejects odd numbers and fractions. For example, {@code
   * everyItem(evenNumber())}
   */
  public static Matcher<Number> evenNumber() {
    return NumberTraits.EVEN;
  }

  /**
   * Accepts -3 and 3.0; rejects even numbers and fractions. For example, {@code
   * everyItem(oddNumber())}
   */
  public static Matcher<Number> oddNumber() {
    return NumberTraits.ODD;
  }

  /**
   * Accepts 3 and 3.0; rejects fractions and infinities. For example, {@code
   * everyItem(wholeNumber())}
   */
  public static Matcher<Number> wholeNumber() {
    return NumberTraits.WHOLE;
  }

  /**
   * Accepts a finite Number that is not whole. For example, {@code everyItem(fractionalNumber())}
   */
  public static Matcher<Number> fractionalNumber() {
    return NumberTraits.FRACTIONAL;
  }

  /**
   * Accepts any Number but NaN and the infinities. For example, {@code everyItem(finiteNumber())}
   */
  public static Matcher<Number> finiteNumber() {
    return NumberTraits.FINITE;
  }

  /**
   * Accepts NaN; rejects every other value, text too. For example, {@code everyItem(notANumber())}
   */
  public static Matcher<Number> notANumber() {
    return NumberTraits.NAN;
  }

  /**
   * Accepts a Comparable above the bound, by {@code compareTo} alone. For example, {@code
   * valueGreaterThan(Duration.ZERO)}
   */
  public static <T extends Comparable<? super T>> Matcher<T> valueGreaterThan(T bound) {
    return new ValueInRange<>(Range.above(bound, false));
  }

  /**
   * Accepts a Comparable at or above the bound, by {@code compareTo} alone. For example, {@code
   * valueGreaterThanOrEqualTo(Duration.ZERO)}
   */
  public static <T extends Comparable<? super T>> Matcher<T> valueGreaterThanOrEqualTo(T bound) {
    return new ValueInRange<>(Range.above(bound, true));
  }

  /**
   * Accepts a Comparable below the bound, by {@code compareTo} alone. For example, {@code
   * valueLessThan(Duration.ZERO)}
   */
  public static <T extends Comparable<? super T>> Matcher<T> valueLessThan(T bound) {
    return new ValueInRange<>(Range.below(bound, false));
  }

  /**
   * Accepts a Comparable at or below the bound, by {@code compareTo} alone. For example, {@code
   * valueLessThanOrEqualTo(Duration.ZERO)}
   */
  public static <T extends Comparable<? super T>> Matcher<T> valueLessThanOrEqualTo(T bound) {
    return new ValueInRange<>(Range.below(bound, true));
  }

  /**
   * Accepts a Comparable from low to high, both included. For example, {@code valueBetween("a",
   * "m")}
   */
  public static <T extends Comparable<? super T>> Matcher<T> valueBetween(T low, T high) {
    return new ValueInRange<>(Range.between(low, high));
  }

  /**
   * Accepts a Comparable for which {@code compareTo} gives 0. For example, {@code
   * valueComparingEqualTo(new BigDecimal("3.5"))}
   */
  public static <T extends Comparable<? super T>> Matcher<T> valueComparingEqualTo(T value) {
    return new ValueInRange<>(Range.between(requireNonNull(value, "value"), value));
  }

  /**
   * Accepts text that has the substring, which is never a pattern. For example, {@code
   * stringMatching("TEA")}
   */
  public static TextMatcher stringMatching(String substring) {
    return new TextCheck(TextRule.containing(substring));
  }

  /**
   * Accepts text in which the pattern is found anywhere. For example, {@code
   * stringMatching(Pattern.compile("^T-\\d+$"))}
   */
  public static TextMatcher stringMatching(Pattern pattern) {
    return new TextCheck(new TextRule.Matching(pattern, false));
  }

  /**
   * Accepts text that the pattern matches from end to end. For example, {@code
   * stringMatchingWhole(Pattern.compile("yes|no"))}
   */
  public static TextMatcher stringMatchingWhole(Pattern pattern) {
    return new TextCheck(new TextRule.Matching(pattern, true));
  }

  /** Accepts text that starts with the prefix. For example, {@code stringStartingWith("TEA-")} */
  public static TextMatcher stringStartingWith(String prefix) {
    return new TextCheck(
        new TextRule.Piece(TextRule.Relation.STARTING_WITH, requireNonNull(prefix, "prefix")));
  }

  /** Accepts text that ends with the suffix. For example, {@code stringEndingWith(".pdf")} */
  public static TextMatcher stringEndingWith(String suffix) {
    return new TextCheck(
        new TextRule.Piece(TextRule.Relation.ENDING_WITH, requireNonNull(suffix, "suffix")));
  }

  /**
   * Accepts any CharSequence with just this content. For example, {@code
   * stringEqualTo("leeds").ignoringCase()}
   */
  public static TextMatcher stringEqualTo(String text) {
    return new TextCheck(
        new TextRule.Piece(TextRule.Relation.EQUAL_TO, requireNonNull(text, "text")));
  }

  /**
   * Accepts text that has the substrings in order, none overlapping the next. For example, {@code
   * stringContainingInOrder("Dear", "Yours")}
   */
  public static TextMatcher stringContainingInOrder(String... substrings) {
    return new TextCheck(TextRule.InOrder.of(substrings));
  }

  /**
   * Accepts text with something other than whitespace. For example, {@code objectWith("name",
   * nonBlankString())}
   */
  public static TextMatcher nonBlankString() {
    return new TextCheck(new TextRule.NonBlank());
  }

  /**
   * Accepts a UUID of any version as text, in either case; rejects a UUID object. For example,
   * {@code objectWith("id", uuidString())}
   */
  public static TextMatcher uuidString() {
    return new TextCheck(new TextRule.Uuid());
  }

  /**
   * Accepts an array with an item of its own for each of these, in any order; rejects a Set. For
   * example, {@code arrayWith(2, 1)}
   */
  public static Matcher<Object> arrayWith(@Nullable Object... items) {
    return new PairedItems(PairedItems.Form.ARRAY_WITH, Arguments.copy(items, "items"));
  }

  /**
   * Accepts a container with an item of its own for each of these, in any order. For example,
   * {@code containerWith("a")}
   */
  public static Matcher<Object> containerWith(@Nullable Object... items) {
    return new PairedItems(PairedItems.Form.CONTAINER_WITH, Arguments.copy(items, "items"));
  }

  /**
   * Accepts a container whose items pair one to one with these; rejects extras. For example, {@code
   * inAnyOrder(List.of(2, 1))}
   */
  public static Matcher<Object> inAnyOrder(Iterable<?> items) {
    return new PairedItems(PairedItems.Form.IN_ANY_ORDER, Arguments.copy(items, "items"));
  }

  /**
   * Accepts any container with just these items, in the order in which it iterates. For example,
   * {@code itemsExactly(1, 2)}
   */
  public static Matcher<Object> itemsExactly(@Nullable Object... items) {
    return new ItemsExactly(Arguments.copy(items, "items"));
  }

  /**
   * Accepts any container with just these items, in any order. For example, {@code
   * itemsInAnyOrder(2, 1)}
   */
  public static Matcher<Object> itemsInAnyOrder(@Nullable Object... items) {
    return new PairedItems(PairedItems.Form.IN_ANY_ORDER, Arguments.copy(items, "items"));
  }

  /**
   * Accepts a container with each of these at least once; rejects any other item. For example,
   * {@code itemsOnly("new", "paid")}
   */
  public static Matcher<Object> itemsOnly(@Nullable Object... items) {
    return new ItemsOnly(Arguments.copy(items, "items"));
  }

  /**
   * Accepts a container with so many such items, or text that has the substring so many times, none
   * overlapping. For example, {@code itemCount(nullish(), 2)}
   */
  public static Matcher<Object> itemCount(@Nullable Object item, @Nullable Object count) {
    return new ItemCount(item, count);
  }

  /**
   * Accepts a container whose items ascend, or are equal, by {@code compareTo}. For example, {@code
   * objectWith("dates", sortedItems())}
   */
  public static Matcher<Object> sortedItems() {
    return new SortedItems(null);
  }

  /**
   * Accepts a container whose items ascend, or are equal, by a comparator. For example, {@code
   * sortedItems(Comparator.comparing(Order::total))}
   */
  public static Matcher<Object> sortedItems(Comparator<?> order) {
    return new SortedItems(requireNonNull(order, "order"));
  }

  /**
   * Accepts a container of which no two items are deeply equal. For example, {@code
   * objectWith("ids", distinctItems())}
   */
  public static Matcher<Object> distinctItems() {
    return new DistinctItems();
  }

  /**
   * Accepts a Path or a File with these bytes, or else with such text; one that cannot be read
   * gives no verdict. For example, {@code fileWith(stringMatching("done"))}
   */
  public static Matcher<Object> fileWith(@Nullable Object content) {
    return new FileWith(content);
  }

  /**
   * Accepts a Path or a File with such text in just this charset, in which a byte-order mark is a
   * character. For example, {@code fileWith("café", ISO_8859_1)}
   */
  public static Matcher<Object> fileWith(@Nullable Object content, Charset charset) {
    return new FileWith(content, charset);
  }

  /**
   * Accepts a folder with these files among others. A key is a relative path with {@code /}, and a
   * value is what {@link #fileWith(Object)} takes, or {@code missing()}. No link is followed out of
   * the folder. For example, {@code folderWith(Map.of("logs/run.txt", stringMatching("done")))}
   */
  public static Matcher<Object> folderWith(Map<String, ?> files) {
    return FolderWith.of(files, false);
  }

  /**
   * As {@link #folderWith}, and rejects a folder with any other file, at any depth. Empty folders
   * do not count. For example, {@code folderEqualTo(Map.of("a.txt", "a"))}
   */
  public static Matcher<Object> folderEqualTo(Map<String, ?> files) {
    return FolderWith.of(files, true);
  }

  /**
   * Accepts a folder with just the files of another, byte for byte. Empty folders do not count. For
   * example, {@code folderEqualTo(Path.of("src/test/site"))}
   */
  public static Matcher<Object> folderEqualTo(Path folder) {
    return FolderWith.like(folder);
  }

  /**
   * Accepts an array whose first items are these, in order. For example, {@code
   * arrayStartingWith(1, 2)}
   */
  public static Matcher<Object> arrayStartingWith(@Nullable Object... items) {
    return new Positions(Positions.Form.START, Arguments.copy(items, "items"));
  }

  /**
   * Accepts an array whose last items are these, in order. For example, {@code arrayEndingWith(8,
   * 9)}
   */
  public static Matcher<Object> arrayEndingWith(@Nullable Object... items) {
    return new Positions(Positions.Form.END, Arguments.copy(items, "items"));
  }

  /**
   * Accepts an array that has these items next to each other, in order. For example, {@code
   * arrayWithSequence(4, 5)}
   */
  public static Matcher<Object> arrayWithSequence(@Nullable Object... items) {
    return new Positions(Positions.Form.ADJACENT, Arguments.copy(items, "items"));
  }

  /**
   * Accepts an array that has these items in order, with or without gaps. For example, {@code
   * arrayWithInOrder(1, 9)}
   */
  public static Matcher<Object> arrayWithInOrder(@Nullable Object... items) {
    return new Positions(Positions.Form.SPREAD, Arguments.copy(items, "items"));
  }

  /**
   * Accepts an array with this item at an index from 0; rejects a shorter one. For example, {@code
   * itemAt(0, "head")}
   */
  public static Matcher<Object> itemAt(int index, @Nullable Object expected) {
    return new Having<>(new ByIndex(index), expected);
  }

  /**
   * Accepts a container whose items are all as expected, an empty one too. For example, {@code
   * everyItem(positiveNumber())}
   */
  public static Matcher<Object> everyItem(@Nullable Object expected) {
    return new EveryItem(expected);
  }

  /**
   * Accepts a container with at least one such item. For example, {@code someItem(objectWith("sku",
   * "TEA"))}
   */
  public static Matcher<Object> someItem(@Nullable Object expected) {
    return new PairedItems(PairedItems.Form.SOME_ITEM, Collections.singletonList(expected));
  }

  /**
   * Accepts a container with no such item; rejects what is no container. For example, {@code
   * noItem(nullish())}
   */
  public static Matcher<Object> noItem(@Nullable Object expected) {
    return new EveryItem(new Not<>(expected));
  }

  /**
   * Accepts an array whose length is the number, or meets the matcher; rejects a Set. For example,
   * {@code arrayOfLength(3)}
   */
  public static Matcher<Object> arrayOfLength(@Nullable Object length) {
    return new Length(true, length);
  }

  /**
   * Accepts a container, map or text whose length is the number, or meets the matcher. For example,
   * {@code ofLength(numberLessThan(80))}
   */
  public static Matcher<Object> ofLength(@Nullable Object length) {
    return new Length(false, length);
  }

  /**
   * Accepts a container, map or text of length 0, and an empty Optional; rejects null. For example,
   * {@code objectWith("errors", empty())}
   */
  public static Matcher<Object> empty() {
    return new Length(false, 0);
  }

  /**
   * Accepts a map or object with these members among others; keys are literal. For example, {@code
   * objectWith(Map.of("id", 7))}
   */
  public static Matcher<Object> objectWith(Map<?, ?> members) {
    return ObjectWith.of(members);
  }

  /**
   * Accepts a map or object with these members, by getter or else by field; missing is not null.
   * For example, {@code objectWith("id", 7, "name", "Ada")}
   */
  public static Matcher<Object> objectWith(
      String name, @Nullable Object value, @Nullable Object... morePairs) {
    return ObjectWith.of(name, value, morePairs);
  }

  /**
   * Accepts an object with these typed members. For example, {@code
   * objectWith(prop(User::id).is(7L), prop(User::name).is(nonBlankString()))}
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // the array is only read
  public static <T> Matcher<T> objectWith(PropertyMatcher<? super T>... properties) {
    return new TypedMembers<>(properties);
  }

  /**
   * Accepts a map or object with the expected members among others, at every level; lists keep
   * their length and order. For example, {@code objectMatching(Map.of("address", Map.of("city",
   * "Leeds")))}
   */
  public static Matcher<Object> objectMatching(@Nullable Object expected) {
    return DeepEqual.partially(expected);
  }

  /**
   * Names a member by its getter, so that the compiler checks it. For example, {@code
   * prop(User::id).is(7L)}
   */
  public static <T, V extends @Nullable Object> Property<T, V> prop(Getter<T, V> getter) {
    return new ByGetter.Unfinished<>(new ByGetter(getter));
  }

  /**
   * Accepts a value that is as expected at a path; rejects one that lacks it. For example, {@code
   * propertyAt("lines[*].price", positiveNumber())}
   */
  public static Matcher<Object> propertyAt(String path, @Nullable Object expected) {
    return new Having<>(ByPath.of(path), expected);
  }

  /**
   * Accepts a map with an entry whose key and value are both as expected. For example, {@code
   * mapWith(stringStartingWith("X-"), "1")}
   */
  public static Matcher<Object> mapWith(@Nullable Object key, @Nullable Object value) {
    return new MapWith(key, value);
  }

  /**
   * Accepts a value that is as expected, or has a field, item or map value that is, at any depth.
   * For example, {@code descendant("TEA-1")}
   */
  public static Matcher<Object> descendant(@Nullable Object expected) {
    return new Descendant(expected);
  }

  /**
   * Accepts an Optional whose content is as expected; rejects an empty one. For example, {@code
   * optionalOf(positiveNumber())}
   */
  public static Matcher<Object> optionalOf(@Nullable Object expected) {
    return new Having<>(new OptionalContent(), expected);
  }

  /** Accepts a time strictly before another. For example, {@code timeBefore(Instant.now())} */
  public static TimeMatcher timeBefore(Object time) {
    return new TimeCheck(TimeRule.before(time));
  }

  /** Accepts a time strictly after another. For example, {@code timeAfter(start)} */
  public static TimeMatcher timeAfter(Object time) {
    return new TimeCheck(TimeRule.after(time));
  }

  /**
   * Accepts a time from one to another, both included. For example, {@code timeBetween(start,
   * Instant.now())}
   */
  public static TimeMatcher timeBetween(Object from, Object to) {
    return new TimeCheck(TimeRule.between(from, to));
  }

  /**
   * Accepts a time, or a Duration, at most delta from another. For example, {@code
   * timeCloseTo(Instant.now(), Duration.ofSeconds(5))}
   */
  public static TimeMatcher timeCloseTo(Object time, Duration delta) {
    return new TimeCheck(TimeRule.closeTo(time, delta));
  }

  /**
   * Accepts a time on a day of the month, in its own zone or else UTC. For example, {@code
   * timeOnDay(31)}
   */
  public static TimeMatcher timeOnDay(int day) {
    return new TimeCheck(TimeRule.field(ChronoField.DAY_OF_MONTH, day));
  }

  /**
   * Accepts a time in a month, in its own zone or else UTC. For example, {@code
   * timeInMonth(Month.MAY)}
   */
  public static TimeMatcher timeInMonth(Month month) {
    return new TimeCheck(TimeRule.month(month));
  }

  /**
   * Accepts a time in a month named in English, whole or by three letters, in any case. For
   * example, {@code timeInMonth("dec")}
   */
  public static TimeMatcher timeInMonth(String month) {
    return new TimeCheck(TimeRule.month(month));
  }

  /**
   * Accepts a time in a year, in its own zone or else UTC. For example, {@code timeInYear(2026)}
   */
  public static TimeMatcher timeInYear(int year) {
    return new TimeCheck(TimeRule.field(ChronoField.YEAR, year));
  }

  /** Accepts an error of a type or a subtype. For example, {@code errorWith(IOException.class)} */
  public static Matcher<Throwable> errorWith(Class<? extends Throwable> type) {
    return new ErrorWith(type);
  }

  /**
   * Accepts an error of a type whose message has a substring, has a match for a Pattern, or meets a
   * matcher. For example, {@code errorWith(IOException.class, "disk")}
   */
  public static Matcher<Throwable> errorWith(Class<? extends Throwable> type, Object message) {
    return new ErrorWith(type, message);
  }

  /**
   * Accepts an error with such a cause anywhere in its chain; the error itself does not count. For
   * example, {@code causedBy(errorWith(SQLException.class))}
   */
  public static Matcher<Throwable> causedBy(@Nullable Object cause) {
    return new CausedBy(cause, false);
  }

  /**
   * Accepts an error whose last cause is such; rejects one with no cause. For example, {@code
   * rootCausedBy(errorWith(SQLException.class))}
   */
  public static Matcher<Throwable> rootCausedBy(@Nullable Object cause) {
    return new CausedBy(cause, true);
  }
}
