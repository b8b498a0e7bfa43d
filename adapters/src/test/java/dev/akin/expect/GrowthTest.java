package dev.akin.expect;

import static dev.akin.Matchers.distinctItems;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.noItem;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oneOf;
import static dev.akin.Matchers.someItem;
import static dev.akin.contract.Samples.list;
import static dev.akin.expect.Expect.expect;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.Matchers;
import dev.akin.contract.Counted;
import dev.akin.core.Matcher;
import dev.akin.mock.MockFn;
import dev.akin.mock.Mocks;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Every matcher and validator that takes many values reads them a number of times that grows about
 * linearly, whether it passes or fails.
 */
class GrowthTest {
  private static final int SMALL = 150;
  private static final int TIMES_LARGER = 4;

  /** They compare no values, or take so few that a user writes each by hand. */
  private static final Set<String> NOT_COUNTED =
      Set.of(
          "allOf",
          "stringContainingInOrder",
          "folderWith",
          "folderEqualTo",
          "toFind",
          "toHaveMethod",
          "toMatchSnapshot",
          "extracting");

  record Row(Counted leaf) {}

  private static Map<String, Object> keyed(Object[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .collect(Collectors.toMap(i -> "k" + i, i -> values[i]));
  }

  private static Object[] entries(Object[] values) {
    return keyed(values).entrySet().toArray();
  }

  private static MockFn<Consumer<Object>> calledWithEach(List<Object> items) {
    MockFn<Consumer<Object>> fn = Mocks.mockFn();
    items.forEach(fn.returns(null).fn());
    return fn;
  }

  private static Map<String, BiConsumer<List<Object>, Object[]>> checks() {
    Map<String, BiConsumer<List<Object>, Object[]>> checks = new LinkedHashMap<>();
    Map<String, Function<Object[], Matcher<Object>>> matchers = new LinkedHashMap<>();
    matchers.put("arrayWith", Matchers::arrayWith);
    matchers.put("containerWith", Matchers::containerWith);
    matchers.put("itemsExactly", Matchers::itemsExactly);
    matchers.put("itemsInAnyOrder", Matchers::itemsInAnyOrder);
    matchers.put("itemsOnly", Matchers::itemsOnly);
    matchers.put("arrayStartingWith", Matchers::arrayStartingWith);
    matchers.put("arrayEndingWith", Matchers::arrayEndingWith);
    matchers.put("arrayWithSequence", Matchers::arrayWithSequence);
    matchers.put("arrayWithInOrder", Matchers::arrayWithInOrder);
    matchers.put("inAnyOrder", values -> inAnyOrder(List.of(values)));
    matchers.put("oneOf", values -> everyItem(oneOf(values)));
    matchers.put("oneOf, for some item", values -> someItem(oneOf(values)));
    matchers.put("oneOf, for no item", values -> noItem(oneOf(values)));
    matchers.put(
        "anyOf",
        values ->
            everyItem(
                Arrays.stream(values)
                    .<Matcher<Object>>map(value -> objectWith("leaf", ((Row) value).leaf))
                    .reduce((one, other) -> one.or(other))
                    .orElseThrow()));
    matchers.put(
        "like", values -> like((Object) List.of(values)).ignoringOrder().ignoringExtraItems());
    matchers.put("distinctItems", values -> distinctItems());
    matchers.forEach(
        (name, matcher) ->
            checks.put(name, (items, values) -> expect(items).to(matcher.apply(values))));
    checks.put(
        "objectWith",
        (items, values) -> expect(keyed(items.toArray())).to(objectWith(keyed(values))));
    checks.put(
        "toBeAnObjectWith",
        (items, values) -> expect(keyed(items.toArray())).toBeAnObjectWith(keyed(values)));
    checks.put(
        "toBeOneOf", (items, values) -> expect(items.get(items.size() - 1)).toBeOneOf(values));
    checks.put("toBeAnArrayWith", (items, values) -> expect(items).toBeAnArrayWith(values));
    checks.put("toBeAContainerWith", (items, values) -> expect(items).toBeAContainerWith(values));
    checks.put("toContainAll", (items, values) -> expect(items).toContainAll(values));
    checks.put(
        "toContainAll, negated", (items, values) -> expect(items).not().toContainAll(values));
    checks.put(
        "toContainAll, under rules",
        (items, values) -> expect(items).using(it -> it.withTolerance(0)).toContainAll(values));
    checks.put(
        "toContainAll, on entries",
        (items, values) -> expect(keyed(items.toArray())).toContainAll(entries(values)));
    checks.put("toContainNone", (items, values) -> expect(items).toContainNone(values));
    checks.put(
        "toContainNone, on entries",
        (items, values) -> expect(keyed(items.toArray())).toContainNone(entries(values)));
    checks.put("toContainExactly", (items, values) -> expect(items).toContainExactly(values));
    checks.put("toContainInAnyOrder", (items, values) -> expect(items).toContainInAnyOrder(values));
    checks.put("toContainOnly", (items, values) -> expect(items).toContainOnly(values));
    checks.put(
        "toChangeOnly",
        (items, values) -> {
          Map<String, Object> state = new HashMap<>();
          expect(() -> state.putAll(keyed(items.toArray())))
              .toChangeOnly(() -> state, keyed(values));
        });
    checks.put(
        "toHaveBeenCalledWith",
        (items, values) ->
            expect(calledWithEach(items)).toHaveBeenCalledWith(values[values.length - 1]));
    checks.put(
        "toHaveBeenCalledExactlyWith",
        (items, values) ->
            expect(calledWithEach(items))
                .toHaveBeenCalledExactlyWith(
                    Arrays.stream(values).map(List::of).toArray(List<?>[]::new)));
    return checks;
  }

  /** Where one in so many expected values is not among the items; with 0, all are. */
  private static long readsOf(BiConsumer<List<Object>, Object[]> check, int size, int oneIn) {
    Counted.Tally tally = new Counted.Tally();
    List<Object> items = list(size, i -> new Row(tally.leaf(i)));
    Object[] values =
        list(size, i -> new Row(tally.leaf(oneIn > 0 && i % oneIn == 0 ? i + size : i))).toArray();
    try {
      check.accept(items, values);
    } catch (AssertionError failure) {
      assertFalse(failure.getMessage().isEmpty());
    }
    return (long) tally.comparisons + tally.hashes;
  }

  @TestFactory
  Stream<DynamicTest> readsGrowAboutLinearly() {
    return checks().entrySet().stream()
        .map(
            check ->
                DynamicTest.dynamicTest(
                    check.getKey(),
                    () -> {
                      for (int oneIn : new int[] {0, 1, 5}) {
                        long small = readsOf(check.getValue(), SMALL, oneIn);
                        long large = readsOf(check.getValue(), SMALL * TIMES_LARGER, oneIn);
                        assertTrue(
                            large <= 2 * TIMES_LARGER * small,
                            small + " reads, then " + large + ", with one in " + oneIn + " absent");
                      }
                    }));
  }

  @Test
  void noCheckOnManyValuesIsLeftOut() {
    Set<String> leftOut =
        Stream.of(
                Matchers.class,
                ItemsExpectation.class,
                CallExpectation.class,
                FutureExpectation.class,
                MockExpectation.class)
            .flatMap(type -> Arrays.stream(type.getMethods()))
            .filter(
                method ->
                    Arrays.stream(method.getParameterTypes())
                        .anyMatch(
                            type ->
                                type.isArray()
                                    || type == Map.class
                                    || Iterable.class.isAssignableFrom(type)))
            .map(Method::getName)
            .filter(name -> !checks().containsKey(name))
            .collect(Collectors.toSet());
    assertEquals(NOT_COUNTED, leftOut);
  }
}
