package dev.akin.internal.equality;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.objectWith;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.internal.options.Options;
import dev.akin.internal.result.Report;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which places of an expected item the index reads. */
class AnchorsTest {
  private static int count(Object item, boolean deep) {
    return new Anchors(new Walk(Report.QUIET), deep ? Anchors.Look.SECOND : Anchors.Look.FIRST)
        .of(item, Options.STRICT)
        .size();
  }

  /** Lists within lists, each with one plain item beside the next; a matcher is innermost. */
  private static Object ladder(int levels) {
    return levels == 0 ? anything() : List.of(levels, anything(), ladder(levels - 1));
  }

  @Test
  void anEntryIsFixedByWhicheverSideIsPlain() {
    assertEquals(2, count(new Entry(1, 2), false));
    assertEquals(1, count(new Entry(anything(), 2), false));
    assertEquals(1, count(new Entry(1, anything()), false));
  }

  @Test
  void theFirstLookIsOneLevelDeepAndTheSecondEight() {
    assertEquals(1, count(ladder(12), false));
    assertEquals(8, count(ladder(12), true));
  }

  @Test
  void aWideItemIsReadAtNoMoreThanTwoHundredPlacesItselfIncluded() {
    Map<Integer, Integer> members =
        IntStream.range(0, 300).boxed().collect(Collectors.toMap(i -> i, i -> i));
    assertEquals(199, count(objectWith(members), false));
  }
}
