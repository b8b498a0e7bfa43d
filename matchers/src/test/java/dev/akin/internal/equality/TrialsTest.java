package dev.akin.internal.equality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.internal.options.Options;
import dev.akin.internal.result.Report;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrialsTest {
  /** Comparing it takes four visits: the list, and its items. */
  private static final List<Integer> THREE = List.of(1, 2, 3);

  @Test
  void probesAndDistancesSpendOneBudget() {
    Trials trials = new Trials(new Walk(Report.full()), 16);
    for (int round = 0; round < 2; round++) {
      assertTrue(trials.haveBudget() && trials.probe(THREE, THREE, Options.STRICT));
      assertTrue(trials.haveBudget());
      assertEquals(
          1, trials.distance(THREE, List.of(1, 2, 4), Options.STRICT, Long.MAX_VALUE) >>> 32);
    }
    assertFalse(trials.haveBudget() || trials.probe(THREE, THREE, Options.STRICT));
    assertTrue(trials.areEqual(THREE, THREE, Options.STRICT), "a verdict needs no budget");
  }
}
