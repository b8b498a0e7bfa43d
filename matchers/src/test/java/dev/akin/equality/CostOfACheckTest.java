package dev.akin.equality;

import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectMatching;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Counted;
import dev.akin.contract.Samples.Row;
import dev.akin.core.Matcher;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** What a check may cost, in calls of the user's code and in allocated bytes. */
class CostOfACheckTest {
  private final Counted.Tally tally = new Counted.Tally();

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

  @Test
  void scalarsAndPrimitiveArraysAllocateNothingPerValue() {
    assertEquals(0, bytesToMatch(equalTo("a"), "b", false));
    assertEquals(0, bytesToMatch(equalTo('a'), 'a', true));
    long[] large = LongStream.range(1000, 11_000).toArray();
    assertTrue(bytesToMatch(equalTo(large), large.clone(), true) < large.length);
  }

  @Test
  void aSharedObjectsGettersAreCalledOnce() {
    Object expected = Map.of("key", tally.leaf(1));
    Object actual = new Row(tally.leaf(1), 0);
    assertTrue(objectMatching(List.of(expected, expected)).matches(List.of(actual, actual)));
    assertEquals(2, tally.comparisons);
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
  void pricesAndWholeNumbersOnTheEdgeOfAToleranceNeedNoBigDecimal() {
    assertEquals(0, bytesToMatch(numberCloseTo(9.99, 0.01), 10.0, true));
    assertEquals(0, bytesToMatch(numberCloseTo(10_000_000_000L, 1), 10_000_000_001L, true));
  }
}
