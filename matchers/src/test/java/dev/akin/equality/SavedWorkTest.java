package dev.akin.equality;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectMatching;
import static dev.akin.Matchers.satisfying;
import static dev.akin.contract.Samples.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Samples.Row;
import dev.akin.core.Matcher;
import dev.akin.core.Mismatch;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** The work that the walk saves, in calls and in allocated bytes. No verdict depends on it. */
class SavedWorkTest {
  private final Counted.Tally tally = new Counted.Tally();

  private static Map<String, Object> map(int size, IntFunction<Object> value) {
    Map<String, Object> map = new LinkedHashMap<>();
    IntStream.range(0, size).forEach(i -> map.put("k" + i, value.apply(i)));
    return map;
  }

  private static Map<String, Object> reversed(Map<String, Object> map) {
    List<String> keys = new ArrayList<>(map.keySet());
    Collections.reverse(keys);
    Map<String, Object> reversed = new LinkedHashMap<>();
    keys.forEach(key -> reversed.put(key, map.get(key)));
    return reversed;
  }

  /** The least of some runs, since the first ones load classes. */
  private static long bytesToMatch(Matcher<?> matcher, Object actual, boolean verdict) {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int run = 0; run < 8; run++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      boolean given = matcher.matches(actual);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      assertEquals(verdict, given);
    }
    return least;
  }

  private int comparisonsOfShared(Supplier<Object> part) {
    Object expected = part.get();
    Object actual = part.get();
    tally.comparisons = 0;
    assertTrue(equalTo(List.of(expected, expected)).matches(List.of(actual, actual)));
    return tally.comparisons / 2;
  }

  @Test
  void scalarsAndPrimitiveArraysAllocateNothingPerValue() {
    assertEquals(0, bytesToMatch(equalTo("a"), "b", false));
    assertEquals(0, bytesToMatch(equalTo('a'), 'a', true));
    long[] large = LongStream.range(1000, 11_000).toArray();
    assertTrue(bytesToMatch(equalTo(large), large.clone(), true) < large.length);
  }

  @Test
  void aFlatClassThatIsMetOftenNeedsNoFrame() {
    record Flat(String name, long size, Double weight, Long count) {}
    IntFunction<Object> flat = i -> new Flat("a", i, i + 0.5, i + 1000L);
    assertTrue(bytesToMatch(equalTo(list(2000, flat)), list(2000, flat), true) < 2000);
  }

  @Test
  void aPlainTreeNeedsNoFramesUnderRulesEither() {
    record Tree(long id, List<String> tags, BigDecimal sum, Instant made) {}
    IntFunction<Object> tree =
        i -> new Tree(7, List.of("a", "b"), BigDecimal.valueOf(i), Instant.ofEpochSecond(i));
    Matcher<List<Object>> template =
        like(list(2000, tree)).ignoring("**.id").withType(Instant.class, anything());
    assertTrue(bytesToMatch(equalTo(list(2000, tree)), list(2000, tree), true) < 4000);
    assertTrue(bytesToMatch(template, list(2000, tree), true) < 4000);
  }

  @Test
  void aSharedContainerOfLeavesIsRememberedUnlessItIsSmall() {
    assertEquals(2 * 7, comparisonsOfShared(() -> list(7, tally::leaf)));
    assertEquals(8, comparisonsOfShared(() -> list(8, tally::leaf)));
    assertEquals(2 * 16, comparisonsOfShared(() -> map(16, tally::leaf)));
    assertEquals(17, comparisonsOfShared(() -> map(17, tally::leaf)));
    assertEquals(2, comparisonsOfShared(() -> new HashSet<>(list(2, tally::leaf))));
  }

  @Test
  void aSharedObjectsGettersAreCalledOnce() {
    Object expected = Map.of("key", tally.leaf(1));
    Object actual = new Row(tally.leaf(1), 0);
    assertTrue(objectMatching(List.of(expected, expected)).matches(List.of(actual, actual)));
    assertEquals(2, tally.comparisons);
  }

  @Test
  void onlyALargerMapInAnotherOrderGetsAnIndex() {
    IntUnaryOperator extraBytes =
        size -> {
          Map<String, Object> map = map(size, Optional::of);
          return (int)
              (bytesToMatch(equalTo(map), reversed(map), true)
                  - bytesToMatch(equalTo(map), map, true));
        };
    assertTrue(extraBytes.applyAsInt(8) < 200);
    assertTrue(extraBytes.applyAsInt(9) > 200);
  }

  @Test
  void itemsAreHashedOnlyWhereThatCanSaveTrials() {
    assertTrue(containerWith(tally.leaf(3)).matches(list(5, tally::leaf)));
    assertFalse(inAnyOrder(list(5, tally::leaf)).check(list(1, tally::leaf)).passed());
    assertEquals(0, tally.hashes);
    assertTrue(inAnyOrder(list(5, i -> tally.leaf(0))).matches(list(5, i -> tally.leaf(0))));
    assertEquals(10, tally.hashes, "equal leaves get no second, deeper look");
  }

  @Test
  void matchesPairsNothingOnceTheVerdictIsKnown() {
    assertFalse(inAnyOrder(list(5, tally::leaf)).matches(list(4, tally::leaf)));
    assertEquals(0, tally.hashes + tally.comparisons);

    AtomicInteger runs = new AtomicInteger();
    Matcher<Object> onlyOne =
        satisfying("1", value -> runs.incrementAndGet() > 0 && value.equals(1));
    assertFalse(containerWith(a(String.class), anything(), onlyOne).matches(List.of(1, 2, 3)));
    assertEquals(2, runs.get(), "it tries the two free items, and no swap");
  }

  @Test
  void aLeafHasNoNearestMissToLookFor() {
    assertFalse(containerWith(tally.leaf(-1), tally.leaf(0)).check(list(50, tally::leaf)).passed());
    assertEquals(2, tally.comparisons);
  }

  @Test
  void aFailedTrialIsRememberedOnlyIfItWasCostly() {
    // Each trial visits the row, its two members and every item of the set.
    for (IntFunction<Object> item : List.<IntFunction<Object>>of(i -> i, i -> anything())) {
      for (int items : new int[] {29, 30}) {
        AtomicInteger runs = new AtomicInteger();
        Matcher<Object> never = satisfying("nothing", value -> runs.incrementAndGet() < 0);
        Object expected = new Row(new ArrayDeque<>(list(items, item)), never);
        Object actual = new Row(new PriorityQueue<>(list(items, i -> i)), 0);
        assertFalse(inAnyOrder(List.of(expected, expected)).matches(List.of(actual, actual)));
        assertEquals(items == 29 ? 4 : 1, runs.get());
      }
    }
  }

  @Test
  void anIndexThatThrowsLeavesItToTheTrialsUnlessTheTestIsAborted() {
    class Unhashable {
      private final transient RuntimeException error;

      Unhashable(RuntimeException error) {
        this.error = error;
      }

      @Override
      public boolean equals(Object other) {
        return other instanceof Unhashable;
      }

      @Override
      public int hashCode() {
        throw error;
      }
    }
    List<Object> broken = List.of(1, new Unhashable(new IllegalStateException()));
    assertTrue(inAnyOrder(broken).matches(broken));
    List<Object> aborting = List.of(1, new Unhashable(new TestAbortedException()));
    assertThrows(TestAbortedException.class, () -> inAnyOrder(aborting).matches(aborting));
  }

  @Test
  void lookAlikesArePrintedOnceForAllTheMissingItems() {
    AtomicInteger prints = new AtomicInteger();
    IntFunction<Object> counting =
        i ->
            new Object() {
              @Override
              public String toString() {
                return prints.incrementAndGet() > 0 ? "item " + i : "";
              }
            };
    List<Mismatch> missing = containerWith("a", "b", "c").check(list(100, counting)).mismatches();
    missing.forEach(mismatch -> assertEquals("", mismatch.note()));
    // Each mismatch also shows the start of the container, which is some thirty items.
    assertTrue(prints.get() < 200, prints::toString);
  }

  @Test
  void smallMapsNeedNoFramesEither() {
    IntFunction<Object> maps = i -> map(2, key -> List.of(key));
    long withFrames =
        bytesToMatch(
            equalTo(list(500, i -> reversed(map(2, key -> List.of(key))))), list(500, maps), true);
    assertTrue(bytesToMatch(equalTo(list(500, maps)), list(500, maps), true) < withFrames / 2);
  }

  @Test
  void pricesAndWholeNumbersOnTheEdgeOfAToleranceNeedNoBigDecimal() {
    assertEquals(0, bytesToMatch(numberCloseTo(9.99, 0.01), 10.0, true));
    assertEquals(0, bytesToMatch(numberCloseTo(10_000_000_000L, 1), 10_000_000_001L, true));
  }
}
