package dev.akin.equality;

import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.contract.Samples.list;
import static dev.akin.contract.Samples.nest;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Counted;
import dev.akin.contract.Samples.Row;
import dev.akin.core.Matcher;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Pairing takes about one comparison an item wherever items differ in a part that nothing relaxes.
 */
class NearLinearTest {
  private static final int SIZE = 2000;
  private final Counted.Tally tally = new Counted.Tally();

  private void assertLinear(
      int leavesInAnItem,
      Function<List<Object>, Matcher<?>> matcher,
      IntFunction<Object> expected,
      IntFunction<Object> actual) {
    List<Object> shuffled = list(SIZE, actual);
    Collections.shuffle(shuffled, new Random(1));
    Matcher<?> built = matcher.apply(list(SIZE, expected));
    tally.comparisons = 0;
    tally.hashes = 0;
    assertTrue(built.matches(shuffled));
    assertTrue(
        tally.comparisons + tally.hashes <= 12 * leavesInAnItem * SIZE,
        () -> tally.comparisons + " comparisons, " + tally.hashes + " hashes");
  }

  @Test
  void rowsThatDifferOnlyInAnInnerList() {
    assertLinear(
        2,
        rows -> like(rows).ignoringOrder().ignoring("[*].key"),
        i -> new Row(0, List.of(tally.leaf(i), tally.leaf(-1))),
        i -> new Row(i, List.of(tally.leaf(-1), tally.leaf(i))));
    assertLinear(
        2,
        rows ->
            like(rows)
                .ignoringOrder()
                .ignoringExtraMembers()
                .withEach(Double.class, sample -> numberCloseTo(sample, 1)),
        i -> Map.of("a", Set.of(new Row(1.0, tally.leaf(i)), new Row(2.0, tally.leaf(-1)))),
        i ->
            Map.of("a", Set.of(new Row(1.5, tally.leaf(i)), new Row(2.5, tally.leaf(-1))), "b", 1));
  }

  @Test
  void rowsThatDifferFarDown() {
    IntFunction<Object> row = i -> nest(20, tally.leaf(i), inner -> new Row(0, inner));
    assertLinear(1, rows -> like(rows).ignoringOrder().ignoring("**.key"), row, row);
  }

  @Test
  void looseListsAndListKeys() {
    IntFunction<Object> bits =
        i -> list(12, bit -> tally.leaf(bit < 11 ? Integer.bitCount(i >> bit & 1) : 0));
    assertLinear(12, rows -> like(rows).ignoringClasses().ignoringOrder(""), bits, bits);
    assertLinear(
        12, rows -> inAnyOrder(rows.stream().map(row -> looselyEqualTo(row)).toList()), bits, bits);
    IntFunction<Object> map = i -> Map.of(List.of(tally.leaf(i)), 1);
    assertLinear(1, rows -> inAnyOrder(rows), map, map);
  }

  @Test
  void eachItemOnAnotherKey() {
    AtomicInteger reads = new AtomicInteger();
    IntFunction<Object> counting =
        i ->
            new AbstractMap<String, Integer>() {
              @Override
              public Set<Map.Entry<String, Integer>> entrySet() {
                reads.incrementAndGet();
                return Set.of(Map.entry("k" + i, 1));
              }
            };
    assertLinear(1, rows -> inAnyOrder(rows), i -> objectWith("k" + i, 1), counting);
    assertTrue(reads.get() < 10 * SIZE, reads::toString);
  }

  @Test
  void anyDepthVisitsASharedPartOnce() {
    Supplier<Object> diamonds =
        () -> nest(60, new Row(tally.leaf(1), null), inner -> List.of(inner, inner));
    assertTrue(
        like(diamonds.get()).comparing("**.key").matches(diamonds.get())
            && propertyAt("**.key", tally.leaf(1)).matches(diamonds.get()));
    assertTrue(tally.comparisons <= 8);
  }
}
