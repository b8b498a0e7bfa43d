package dev.akin.equality;

import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.prop;
import static dev.akin.Matchers.satisfying;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Samples.list;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.pathsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Samples.Row;
import dev.akin.core.Matcher;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How much the walk looks at, and what it says when looking fails. */
class WalkTest {
  private final AtomicInteger runs = new AtomicInteger();
  private final Matcher<Object> counted =
      satisfying("counted", value -> runs.incrementAndGet() > 0);
  private final Matcher<String> faulty =
      satisfying("short text", (String text) -> text.charAt(0) == 'a');

  @Test
  void matchesStopsAtTheFirstDifference() {
    Map<Object, Object> pairs =
        Map.of(
            List.of(1, counted),
            List.of(2, 0),
            new Row(List.of(1), counted),
            new Row(List.of(2), 0),
            new Row(not(2), counted),
            new Row(2, 0),
            new TreeMap<>(Map.of("a", 1, "b", counted)),
            Map.of("b", 0, "c", 0),
            Set.of(counted),
            Set.of(1, 2),
            List.of(counted),
            List.of(1, 2),
            new Row(Set.of(1, 2), counted),
            new Row(Set.of(1, 3), 0));
    pairs.forEach((expected, actual) -> assertFalse(equalTo(expected).matches(actual)));
    assertFalse(arrayWith(counted, counted).matches(List.of(1)));
    assertEquals(0, runs.get());
  }

  @Test
  void aSharedPartIsJudgedAndReportedOnce() {
    Map<Object, Object> parts =
        Map.of(
            new Row(counted, 1),
            new Row(0, 2),
            List.of(counted, 1),
            List.of(0, 2),
            Map.of("a", counted, "b", 1),
            Map.of("a", 0),
            Set.of(1),
            Set.of(1, 2),
            List.of(7),
            List.of(),
            Map.of(),
            Map.of("a", 1));
    parts.forEach(
        (expected, actual) ->
            assertEquals(
                1,
                pathsOf(equalTo(List.of(expected, expected)), List.of(actual, actual)).size(),
                expected::toString));
    assertEquals(3, runs.get());
  }

  @Test
  void anIndexLeavesEachItemOneTrial() {
    List<IntFunction<Object>> expected =
        List.of(
            i -> new Row(counted, i),
            i -> new Row(counted, new Row(anything(), i)),
            i -> List.of(counted, i),
            i -> Map.entry(counted, i),
            i -> new TreeMap<>(Map.of("a", counted, "b", i)),
            i -> looselyEqualTo(new Row(counted, (long) i)),
            i -> objectMatching(new Row(counted, i)),
            i -> allOf(counted, objectWith("value", i)).describedAs("x"),
            i -> like(new Row(0, 0)).with("key", counted).with("value", i),
            i -> objectWith(prop(Row::key).is(counted), prop(Row::value).is((Object) i)),
            i -> like(new Row(counted, 0)).with(Row::value, equalTo(i)),
            i -> objectMatching(new TreeMap<>(Map.of("key", counted, "value", i))));
    IntFunction<Object> row = i -> new Row(0, i);
    List<IntFunction<Object>> actual =
        List.of(
            row,
            i -> new Row(0, new Row(0, i)),
            i -> List.of(0, i),
            i -> Map.entry(0, i),
            i -> Map.of("a", 0, "b", i),
            i -> Map.of("key", 0, "value", i),
            i -> Map.of("key", 0, "value", i),
            row,
            row,
            row,
            row,
            row);
    for (int shape = 0; shape < expected.size(); shape++) {
      runs.set(0);
      List<Object> reversed = list(40, actual.get(shape));
      Collections.reverse(reversed);
      assertTrue(inAnyOrder(list(40, expected.get(shape))).matches(reversed));
      assertEquals(40, runs.get(), "shape " + shape);
    }
  }

  @Test
  void itemsOfManyShapesAreIndexedTogether() {
    List<Object> expected =
        list(
            300,
            i ->
                i % 3 == 0
                    ? new Row(i, counted)
                    : i % 3 == 1 ? new Row(counted, i) : new Row(i, i));
    assertTrue(inAnyOrder(expected).matches(list(300, i -> new Row(299 - i, 299 - i))));
    assertEquals(200, runs.get());
  }

  @Test
  void anErrorInTheSearchForAMessageIsNotTheAnswer() {
    assertEquals(List.of("[0]"), pathsOf(equalTo(List.of(faulty)), List.of("", "a")));
    assertEquals(
        List.of("[1].key"),
        pathsOf(arrayWith(new Row(1, faulty), 0), List.of(new Row(2, ""), new Row(2, "a"), 0)));
    assertHas("not checked", equalTo(List.of(faulty, 1)).check(List.of("", 1, 2)).message());
    assertHas("not checked", equalTo(List.of(faulty, 1)).check(List.of("")).message());
    assertHas("not checked", inAnyOrder(List.of(faulty)).check(List.of("", "a")).message());
  }

  @Test
  void aShiftIsOneItemExtraAndOneMissing() {
    assertEquals(List.of("[0]", "[4]"), pathsOf(equalTo(list(5, i -> i)), list(5, i -> i + 1)));
    assertEquals(
        List.of("key", "value[0]", "value[3]"),
        pathsOf(
            equalTo(new Row(0, list(9, List::of))),
            new Row(1, Stream.of(1, 2, 3, 0, 4, 5, 6, 7, 8).map(List::of).toList())));
    assertEquals(
        List.of("[0][0]", "[2][0]", "[4][0]", "[6][0]"),
        pathsOf(equalTo(list(8, List::of)), list(8, i -> List.of(i % 2 == 0 ? -1 : i))));
  }

  @Test
  void tooManyEditsAreComparedPositionByPosition() {
    IntFunction<List<Object>> without =
        count ->
            list(400, i -> i).stream()
                .filter(item -> (int) item % 4 != 1 || (int) item > 4 * count)
                .toList();
    assertEquals(64, pathsOf(equalTo(list(400, i -> i)), without.apply(64)).size());
    assertTrue(pathsOf(equalTo(list(400, i -> i)), without.apply(65)).size() > 100);
  }

  @Test
  void theNearestMissHasTheFewestDifferencesAndEachServesOnce() {
    assertEquals(
        List.of("[1].value"),
        pathsOf(
            containerWith(objectWith("key", 1, "value", 1)),
            List.of(new Row(2, 2), new Row(1, 2), new Row(1, 3), new Row(3, 3))));
    assertEquals(
        List.of("[0].value", "[1].key", "[1].value"),
        pathsOf(
            inAnyOrder(List.of(objectWith("key", 1, "value", 1), objectWith("key", 1, "value", 3))),
            List.of(new Row(1, 2), new Row(5, 5))));
    assertEquals(
        List.of("", "[0]", "[1]"), pathsOf(inAnyOrder(List.of(new Row(1, 1))), List.of("a", "b")));
  }

  @Test
  void itemsThatLackAnAnchorDoNotSpoilTheIndex() {
    List<Object> expected =
        list(
            40,
            i ->
                i % 2 == 0
                    ? List.of(counted, i)
                    : looselyEqualTo(new TreeMap<>(Map.of("key", counted, "value", i))));
    List<Object> actual = list(40, i -> i % 2 == 0 ? List.of(0, i) : new Row(0, i));
    Collections.reverse(actual);
    actual.addAll(0, List.of(List.of(0), Map.of("key", 0)));
    assertTrue(containerWith(expected.toArray()).matches(actual));
    assertEquals(40, runs.get());
  }

  @Test
  void aTemplatesItemsAreIndexedToo() {
    Row sample = new Row(list(40, i -> new Row(counted, i)), 0);
    assertTrue(
        like(sample)
            .ignoring("value")
            .ignoringOrder()
            .matches(new Row(list(40, i -> new Row(0, 39 - i)), 1)));
    assertEquals(40, runs.get());
  }

  @Test
  void theSameValueAtAnotherPlaceMakesNoCandidate() {
    List<Object> expected = list(40, i -> i < 20 ? new Row(counted, i) : new Row(i - 20, counted));
    assertTrue(
        inAnyOrder(expected).matches(list(40, i -> i < 20 ? new Row(i, -1) : new Row(-1, i - 20))));
    assertEquals(40, runs.get());
  }

  @Test
  void anErrorAfterADifferenceIsStillAFailureToAnEnclosingMatcher() {
    contractOf(() -> objectWith("key", 1, "value", faulty)).rejects(new Row(2, ""));
  }
}
