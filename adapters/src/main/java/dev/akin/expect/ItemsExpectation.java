package dev.akin.expect;

import dev.akin.Matchers;
import dev.akin.core.Assertion;
import dev.akin.core.Condition;
import dev.akin.core.Getter;
import dev.akin.core.Matcher;
import dev.akin.internal.bridge.CheckReturnValue;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.chain.Narrowing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Checks on a collection or an array, which know the type of its items.
 *
 * @param <C> the container
 * @param <E> its items
 */
public final class ItemsExpectation<C, E extends @Nullable Object>
    extends Validators<C, E, ItemsExpectation<C, E>> {
  ItemsExpectation(Subject subject) {
    super(subject);
  }

  @Override
  ItemsExpectation<C, E> on(Subject next) {
    return next == subject ? this : new ItemsExpectation<>(next);
  }

  /** Checks that the predicate accepts every item. A null item fails without reaching it. */
  public ItemsExpectation<C, E> toAllSatisfy(Predicate<? super E> predicate) {
    return on(
        Conditions.verify(
            subject, predicate, words -> Matchers.everyItem(Checks.satisfying(predicate, words))));
  }

  /** Checks that the predicate accepts every item with its index. */
  public ItemsExpectation<C, E> toAllSatisfy(BiPredicate<? super E, Integer> predicate) {
    return on(
        Conditions.verify(
            subject, predicate, words -> Checks.<E>itemsSatisfying(true, predicate, words)));
  }

  /** Checks that the predicate accepts some item. A null item never reaches it. */
  public ItemsExpectation<C, E> toAnySatisfy(Predicate<? super E> predicate) {
    return on(
        Conditions.verify(
            subject, predicate, words -> Matchers.someItem(Checks.satisfying(predicate, words))));
  }

  /** Checks that the predicate accepts some item with its index. */
  public ItemsExpectation<C, E> toAnySatisfy(BiPredicate<? super E, Integer> predicate) {
    return on(
        Conditions.verify(
            subject, predicate, words -> Checks.<E>itemsSatisfying(false, predicate, words)));
  }

  /**
   * Checks that a block of any library's assertions passes on every item. A null item fails without
   * reaching it.
   */
  public ItemsExpectation<C, E> toAllPass(Assertion<? super E> assertion) {
    return check(
        Matchers.everyItem(Matchers.<E>passing("an item that passes the assertions", assertion)));
  }

  /**
   * Checks that a block of any library's assertions passes on some item. A null item never reaches
   * it.
   */
  public ItemsExpectation<C, E> toAnyPass(Assertion<? super E> assertion) {
    return check(
        Matchers.someItem(Matchers.<E>passing("an item that passes the assertions", assertion)));
  }

  /** Goes on with what a getter returns for each item. Messages keep the items' positions. */
  @CheckReturnValue
  public <V extends @Nullable Object> ItemsExpectation<List<V>, V> extracting(
      Getter<? super E, V> getter) {
    return new ItemsExpectation<>(subject.convert(Narrowing.toMemberOfEach(getter)));
  }

  /**
   * Goes on with a row for each item, which is the List of what the getters return. Messages name a
   * column by its getter.
   */
  @CheckReturnValue
  @SafeVarargs
  @SuppressWarnings("varargs") // the array is only read
  public final ItemsExpectation<List<List<@Nullable Object>>, List<@Nullable Object>> extracting(
      Getter<? super E, ?> first, Getter<? super E, ?> second, Getter<? super E, ?>... more) {
    List<Getter<?, ?>> getters = new ArrayList<>(Arrays.asList(first, second));
    Collections.addAll(getters, Objects.requireNonNull(more, "more"));
    return new ItemsExpectation<>(subject.convert(Narrowing.toRows(getters)));
  }

  /** Goes on with all the items that a getter returns for each item, as one List. */
  @CheckReturnValue
  public <V extends @Nullable Object> ItemsExpectation<List<V>, V> flatExtracting(
      Getter<? super E, ? extends Iterable<V>> getter) {
    return new ItemsExpectation<>(subject.convert(Narrowing.toItemsOfEach(getter)));
  }

  /** Goes on with the items that a matcher accepts. Messages keep their first positions. */
  @CheckReturnValue
  public ItemsExpectation<List<E>, E> filtering(Matcher<? super E> filter) {
    return new ItemsExpectation<>(subject.convert(Narrowing.toItemsThatMeet(filter)));
  }

  /** Goes on with the items for which a condition holds. A null item never reaches it. */
  @CheckReturnValue
  public ItemsExpectation<List<E>, E> filtering(Condition<? super E> condition) {
    return new ItemsExpectation<>(
        subject.convert(Narrowing.toItemsThatMeet(Conditions.asFilter(condition))));
  }
}
