package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.Matchers;
import dev.akin.core.Assertion;
import dev.akin.core.Getter;
import dev.akin.core.Matcher;
import dev.akin.core.PropertyMatcher;
import dev.akin.core.Template;
import dev.akin.internal.bridge.CheckReturnValue;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.chain.Narrowing;
import dev.akin.internal.failure.Failures;
import dev.akin.internal.hamcrest.HamcrestCheck;
import dev.akin.internal.json.Documents;
import dev.akin.internal.json.JacksonJson;
import dev.akin.internal.json.JsonWriter;
import dev.akin.internal.setup.Dependency;
import dev.akin.internal.snapshot.InlineCheck;
import dev.akin.internal.snapshot.Request;
import dev.akin.snapshot.Snapshot;
import dev.akin.snapshot.TestContext;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The checks that {@link Expectation} and {@link ItemsExpectation} share. A validator throws if it
 * fails. Else it returns the expectation for the next check or, if it narrows, one on a part.
 *
 * @param <T> the value
 * @param <I> its items, where their type is known
 * @param <S> the expectation itself
 */
public abstract sealed class Validators<T extends @Nullable Object, I extends @Nullable Object, S>
    permits Expectation, ItemsExpectation {
  final Subject subject;

  Validators(Subject subject) {
    this.subject = subject;
  }

  abstract S on(Subject next);

  final S check(Matcher<?> matcher) {
    return on(subject.verify(matcher));
  }

  private @Nullable Object ruled(@Nullable Object expected) {
    return subject.settings.ruled(expected);
  }

  private @Nullable Object[] allRuled(@Nullable Object[] expected) {
    return subject.settings.allRuled(expected);
  }

  /** Inverts the next validator, and only that. */
  @CheckReturnValue
  public S not() {
    return on(subject.negate());
  }

  /** Names the value in messages. */
  @CheckReturnValue
  public S named(String name) {
    return on(subject.named(name));
  }

  /** Gives a reason, which each later failure of the chain shows as its first line. */
  @CheckReturnValue
  public S because(String reason) {
    return on(subject.with(subject.settings.because(reason)));
  }

  /**
   * Has the validators after it compare each plain expected value as {@code
   * rules.apply(like(value))}. Matchers and null stay as they are.
   */
  @CheckReturnValue
  public S using(UnaryOperator<Template<Object>> rules) {
    return on(subject.with(subject.settings.using(rules)));
  }

  /** Checks the value against a matcher for its type. */
  public S to(Matcher<? super T> matcher) {
    return check(requireNonNull(matcher, "matcher"));
  }

  /** Checks the value against a Hamcrest matcher for its type. */
  public S to(org.hamcrest.Matcher<? super T> matcher) {
    return check(HamcrestCheck.of(matcher));
  }

  /**
   * For Kotlin, which would else take its own {@code to} for a matcher of another type, and check
   * nothing. It runs a matcher, and refuses anything else. Java code cannot call it, so there such
   * a matcher does not compile.
   */
  @SuppressWarnings("exports") // that callers cannot name the exception is its purpose
  public S to(@Nullable Object matcher) throws MatcherOfAnotherType {
    if (matcher instanceof Matcher<?> ours) {
      return check(ours);
    } else if (matcher instanceof org.hamcrest.Matcher<?> theirs) {
      return check(HamcrestCheck.of(theirs));
    }
    throw Failures.fromCaller(
        new IllegalArgumentException(
            "to takes a matcher, but was given "
                + Words.print(matcher, 80)
                + "; for a value, write toEqual"));
  }

  /** Checks deep equality with a value, which may be or hold matchers of any type. */
  public S toEqual(@Nullable Object expected) {
    return check(Matchers.equalTo(ruled(expected)));
  }

  /** Checks deep equality without regard to classes. */
  public S toLooseEqual(@Nullable Object expected) {
    return check(Matchers.looselyEqualTo(subject.settings.ruled(expected, true)));
  }

  /** Checks identity; for a String or a boxed primitive, the value. */
  public S toBe(@Nullable Object expected) {
    return check(Matchers.sameAs(expected));
  }

  /** Checks that one of these values or matchers fits. */
  public S toBeOneOf(@Nullable Object... options) {
    return check(Matchers.oneOf(allRuled(options)));
  }

  /** Checks with the value's own {@code equals}, and gives the paths at which the two differ. */
  public S toEqualByEquals(@Nullable Object expected) {
    return check(Checks.byEquals(expected));
  }

  /** Checks for a Comparable that compares equal, or a Number of any type with that value. */
  public S toCompareEqualTo(Object expected) {
    return check(Checks.between(requireNonNull(expected, "expected"), expected));
  }

  /** Checks for the Boolean true. */
  public S toBeTrue() {
    return check(Matchers.equalTo(true));
  }

  /** Checks for the Boolean false. */
  public S toBeFalse() {
    return check(Matchers.equalTo(false));
  }

  /** Checks for null. */
  public S toBeNull() {
    return check(Matchers.equalTo(null));
  }

  /** Checks for null or an empty Optional. */
  public S toBeNullish() {
    return check(Matchers.nullish());
  }

  /** Checks for anything but null and an empty Optional. */
  public S toBeDefined() {
    return check(Matchers.defined());
  }

  /** Checks for anything that is not falsy. */
  public S toBeTruthy() {
    return check(Matchers.truthy());
  }

  /** Checks for null, an empty Optional, false, zero, NaN or empty text. */
  public S toBeFalsy() {
    return check(Matchers.falsy());
  }

  /** Checks for a number at most delta from the target. */
  public S toBeCloseTo(Number target, Number delta) {
    return check(Matchers.numberCloseTo(target, delta));
  }

  /** Checks for NaN. */
  public S toBeNaN() {
    return check(Matchers.notANumber());
  }

  /** Checks for a number that is neither NaN nor infinite. */
  public S toBeFinite() {
    return check(Matchers.finiteNumber());
  }

  /** Checks for text that has a substring. */
  public S toMatch(String substring) {
    return check(Matchers.stringMatching(substring));
  }

  /** Checks for text in which a pattern is found. */
  public S toMatch(Pattern pattern) {
    return check(Matchers.stringMatching(pattern));
  }

  /** Checks the length of a container, a map or text against a number or a matcher. */
  public S toHaveLength(Object length) {
    return check(Matchers.ofLength(length));
  }

  /** Checks for a container, a map or text of length 0, or an empty Optional. */
  public S toBeEmpty() {
    return check(Matchers.empty());
  }

  /** Checks for an array or a List with an item of its own for each of these. */
  public S toBeAnArrayWith(@Nullable Object... items) {
    return check(Matchers.arrayWith(allRuled(items)));
  }

  /** Checks for any container with an item of its own for each of these. */
  public S toBeAContainerWith(@Nullable Object... items) {
    return check(Matchers.containerWith(allRuled(items)));
  }

  /** Checks the length of an array or a List against a number or a matcher. */
  public S toBeAnArrayOfLength(Object length) {
    return check(Matchers.arrayOfLength(length));
  }

  /** Checks some members of a map or an object. */
  public S toBeAnObjectWith(Map<?, ?> members) {
    return check(Matchers.objectWith(subject.settings.valuesRuled(members)));
  }

  /** Checks some members of a map or an object, given as names and values in turn. */
  public S toBeAnObjectWith(String name, @Nullable Object value, @Nullable Object... morePairs) {
    return check(Matchers.objectWith(name, ruled(value), subject.settings.valuesRuled(morePairs)));
  }

  /** Checks some typed members. */
  @SafeVarargs
  @SuppressWarnings("varargs") // the array is only read
  public final S toBeAnObjectWith(PropertyMatcher<? super T>... properties) {
    return check(Matchers.<T>objectWith(properties));
  }

  /** Checks the expected members, and allows others, at every level. */
  public S toMatchObject(@Nullable Object expected) {
    return check(Matchers.objectMatching(subject.settings.ruled(expected, false)));
  }

  /**
   * Checks for a container with such an item, an Optional with such content, or text with a
   * substring, a Pattern or what a text matcher accepts.
   */
  public S toContain(@Nullable Object expected) {
    return check(Checks.containing(ruled(expected)));
  }

  /** Checks {@link #toContain} for each of these, and lists all that are not there. */
  public S toContainAll(@Nullable Object... expected) {
    return check(Checks.containingAll(Values.copy(allRuled(expected), "expected")));
  }

  /** Checks the negation of {@link #toContain} for each of these, and lists all that are there. */
  public S toContainNone(@Nullable Object... unwanted) {
    return check(Checks.containingNone(Values.copy(allRuled(unwanted), "unwanted")));
  }

  /** Checks for any container with just these items, in order. */
  public S toContainExactly(@Nullable Object... items) {
    return check(Matchers.itemsExactly(allRuled(items)));
  }

  /** Checks for any container with just these items, in any order. */
  public S toContainInAnyOrder(@Nullable Object... items) {
    return check(Matchers.itemsInAnyOrder(allRuled(items)));
  }

  /** Checks for any container with each of these at least once, and nothing else. */
  public S toContainOnly(@Nullable Object... items) {
    return check(Matchers.itemsOnly(allRuled(items)));
  }

  /** Checks for text with a prefix, or a container with such a first item. */
  public S toStartWith(@Nullable Object expected) {
    return check(Checks.startingWith(ruled(expected)));
  }

  /** Checks for text with a suffix, or a container with such a last item. */
  public S toEndWith(@Nullable Object expected) {
    return check(Checks.endingWith(ruled(expected)));
  }

  /** Checks for a map with such a key. */
  public S toHaveKey(@Nullable Object key) {
    return check(Matchers.mapWith(key, Matchers.anything()));
  }

  /** Checks for a map with such an entry. */
  public S toHaveEntry(@Nullable Object key, @Nullable Object value) {
    return check(Matchers.mapWith(key, ruled(value)));
  }

  /** Checks for a Path or a File at which there is a file or a folder. */
  public S toExist() {
    return check(Checks.existing());
  }

  /**
   * Checks that a block of any library's assertions passes on the value. Null fails without
   * reaching it.
   */
  public S toPass(Assertion<? super T> assertion) {
    return check(Matchers.<T>passing("a value that passes the assertions", assertion));
  }

  /** Checks that a predicate accepts the value. Null fails without reaching it. */
  public S toSatisfy(Predicate<? super T> predicate) {
    return on(Conditions.verify(subject, predicate, words -> Checks.satisfying(predicate, words)));
  }

  /** Checks for a value above a Number of any type, or a Comparable. */
  public S toBeGreaterThan(Object bound) {
    return check(Checks.above(bound, false));
  }

  /** Checks for a value at or above a Number of any type, or a Comparable. */
  public S toBeGreaterThanOrEqualTo(Object bound) {
    return check(Checks.above(bound, true));
  }

  /** Checks for a value below a Number of any type, or a Comparable. */
  public S toBeLessThan(Object bound) {
    return check(Checks.below(bound, false));
  }

  /** Checks for a value at or below a Number of any type, or a Comparable. */
  public S toBeLessThanOrEqualTo(Object bound) {
    return check(Checks.below(bound, true));
  }

  /** Checks for a value from one Number or Comparable to another, both included. */
  public S toBeBetween(Object low, Object high) {
    return check(Checks.between(low, high));
  }

  /** Checks what is at a path, such as {@code lines[0].price}. */
  public S toHaveProperty(String path, @Nullable Object expected) {
    return check(Narrowing.toPath(path).asMatcher(ruled(expected)));
  }

  /** Checks what a getter returns against a value or a matcher, and stays on the object. */
  public <V extends @Nullable Object> S toHave(
      Getter<? super T, V> getter, @Nullable Object expected) {
    return check(Narrowing.toGetter(getter).asMatcher(ruled(expected)));
  }

  /** Checks an error's message against a matcher, or a String that is the whole of it. */
  public S toHaveMessage(@Nullable Object expected) {
    return check(Checks.withMessage(ruled(expected)));
  }

  /** Checks the value against the test's next stored snapshot, or stores it the first time. */
  public S toMatchSnapshot(TestContext context) {
    return toMatchSnapshot(context, Map.of());
  }

  /**
   * As {@link #toMatchSnapshot(TestContext)}, but what is at each mask's path must meet its
   * matcher, and is not stored.
   */
  public S toMatchSnapshot(TestContext context, Map<String, ?> masks) {
    Snapshot snapshot = Snapshot.of(context);
    requireNonNull(masks, "masks").keySet().forEach(path -> requireNonNull(path, "path"));
    for (Map.Entry<String, ?> mask :
        masks.entrySet().stream().sorted(Map.Entry.comparingByKey()).toList()) {
      snapshot = snapshot.masking(mask.getKey(), mask.getValue());
    }
    return toMatchSnapshot(snapshot);
  }

  /** As {@link #toMatchSnapshot(TestContext)}, with a name, masks or another form of storage. */
  public S toMatchSnapshot(Snapshot snapshot) {
    return on(
        Snapshots.verify(
            subject, Request.in(requireNonNull(snapshot, "snapshot")).check(subject.isNegated())));
  }

  /**
   * Checks the value against a snapshot in the test's source. Under {@code
   * -Dakin.snapshots=update}, and never in CI, Akin rewrites the literal if it differs.
   */
  public S toMatchInlineSnapshot(String snapshot) {
    return on(
        Snapshots.verify(
            subject, InlineCheck.of(requireNonNull(snapshot, "snapshot"), subject.isNegated())));
  }

  /**
   * Fails with the text block to paste as the argument. Under {@code -Dakin.snapshots=update} or
   * {@code record}, and never in CI, Akin writes it into the source, and the check passes.
   */
  public S toMatchInlineSnapshot() {
    return on(Snapshots.verify(subject, InlineCheck.of(null, subject.isNegated())));
  }

  /** Checks that there is something at a path, and goes on with that. */
  public Expectation<@Nullable Object> toHaveProperty(String path) {
    return new Expectation<>(subject.narrow(Narrowing.toPath(path)));
  }

  /** Checks the type of the value, and goes on with that type. */
  public <U> Expectation<U> toBeA(Class<U> type) {
    return new Expectation<>(subject.narrow(Narrowing.toType(type)));
  }

  /** Goes on with what a getter returns. */
  public <V extends @Nullable Object> Expectation<V> toHave(Getter<? super T, V> getter) {
    return new Expectation<>(subject.narrow(Narrowing.toGetter(getter)));
  }

  /** Goes on with the items that a getter returns, as a List of their type. */
  public <E extends @Nullable Object> ItemsExpectation<List<E>, E> toHaveItems(
      Getter<? super T, ? extends Iterable<E>> getter) {
    return new ItemsExpectation<>(subject.narrow(Narrowing.toItemsOf(getter)));
  }

  /** Checks that there is a first item, or Character of text, and goes on with it. */
  public Expectation<I> toHaveFirst() {
    return new Expectation<>(subject.narrow(Narrowing.toItem("a first item", size -> 0)));
  }

  /** Checks that there is a last item, or Character of text, and goes on with it. */
  public Expectation<I> toHaveLast() {
    return new Expectation<>(subject.narrow(Narrowing.toItem("a last item", size -> size - 1)));
  }

  /**
   * Checks that there is an item, or Character of text, at an index from 0, and goes on with it.
   */
  public Expectation<I> toHaveNth(int index) {
    return new Expectation<>(subject.narrow(Narrowing.toNth(index)));
  }

  /** Checks that there is just one item, or Character of text, and goes on with it. */
  public Expectation<I> toHaveSingle() {
    return new Expectation<>(
        subject.narrow(Narrowing.toItem("just one item", size -> size == 1 ? 0 : -1)));
  }

  /** Checks that a pattern is found in text, and goes on with its groups, the whole match first. */
  public ItemsExpectation<List<String>, String> toHaveMatches(Pattern pattern) {
    return new ItemsExpectation<>(subject.narrow(Narrowing.toGroups(pattern)));
  }

  /**
   * Checks that the value or something below it fits a filter, and goes on with all that do. Each
   * further filter searches below the hits of the one before.
   */
  public ItemsExpectation<List<@Nullable Object>, @Nullable Object> toFind(
      @Nullable Object... filters) {
    return new ItemsExpectation<>(
        subject.narrow(Narrowing.toHits(Values.copy(allRuled(filters), "filters"))));
  }

  /** Checks that the value has a method that takes these arguments, and goes on with the call. */
  public CallExpectation<@Nullable Object> toHaveMethod(
      String name, @Nullable Object... arguments) {
    return new CallExpectation<>(
        subject.narrow(
            MethodCalls.to(requireNonNull(name, "name"), Values.copy(arguments, "arguments"))));
  }

  /** Goes on with the value's own text; null fails. */
  public Expectation<String> asString() {
    return new Expectation<>(subject.convert(Narrowing.toText()));
  }

  /**
   * Goes on with the text of a {@code char[]}, or of a {@code byte[]} in UTF-8; anything else
   * fails.
   */
  public Expectation<String> asUtf8() {
    return new Expectation<>(subject.convert(Narrowing.toUtf8()));
  }

  /** Gives back the value, or the part that the chain has reached. */
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // each step gives its expectation the type of its value, null or not
  public T value() {
    return (T) subject.value();
  }

  /** Goes on with a Number, or the number that text spells; anything else fails. */
  public Expectation<Number> asNumber() {
    return new Expectation<>(subject.convert(Narrowing.toNumber()));
  }

  /** Goes on with a Boolean, or the one that text spells in any case; anything else fails. */
  public Expectation<Boolean> asBoolean() {
    return new Expectation<>(subject.convert(Narrowing.toBoolean()));
  }

  /** Goes on with the value written as compact JSON. It needs jackson-core in your build. */
  public Expectation<String> asJsonString() {
    Dependency.requireJackson("asJsonString");
    return new Expectation<>(subject.map(JsonWriter::write));
  }

  /**
   * Goes on with the JSON document in text, bytes, a file, an InputStream or a Jackson node. Every
   * later step follows JSON's rules: numbers compare by value, and ids and times with their text.
   * It needs jackson-core in your build.
   */
  public Expectation<@Nullable Object> asJson() {
    Dependency.requireJackson("asJson");
    return new Expectation<>(
        subject.map(Documents::withoutStreams).convert(JacksonJson.INSTANCE.parsing()));
  }

  /** Goes on with the items of any container, as a List. */
  public ItemsExpectation<List<@Nullable Object>, @Nullable Object> asList() {
    return new ItemsExpectation<>(subject.convert(Narrowing.toList(Object.class)));
  }

  /** Goes on with the items of any container, each of which must be of a type, or null. */
  public <E> ItemsExpectation<List<E>, E> asListOf(Class<E> type) {
    return new ItemsExpectation<>(subject.convert(Narrowing.toList(type)));
  }

  /**
   * Goes on in fluent words of your own: {@code
   * expect(price).as(MoneyExpectation::new).toBeInEuros()}.
   */
  @CheckReturnValue
  public <E> E as(Function<Expectation<T>, E> words) {
    return requireNonNull(words, "words").apply(new Expectation<>(subject));
  }

  /** Warns if it is given anything but an expectation: to check a value, use {@code toEqual}. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return Chains.areSame(this, other);
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(this);
  }
}
