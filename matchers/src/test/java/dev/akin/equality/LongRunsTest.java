package dev.akin.equality;

import static dev.akin.Matchers.arrayWithSequence;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.contract.Samples.list;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Searches for a long run among values that repeat themselves, against the JDK's plain searches.
 */
class LongRunsTest {
  @Test
  void sequencesAndSubstrings() {
    int passes = 0;
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed * 7919L);
      List<Object> items = list(12_000, i -> random.nextInt(150) == 0 ? 1 : 0);
      int start = random.nextInt(11_800);
      List<Object> run = new ArrayList<>(items.subList(start, start + 150));
      random.ints((seed % 2) * 2L, 0, 150).forEach(at -> run.set(at, 1));
      boolean verdict = Collections.indexOfSubList(items, run) >= 0;
      Function<List<Object>, String> text =
          digits ->
              digits.stream()
                  .map(digit -> digit.equals(0) ? "a" : "b")
                  .collect(Collectors.joining());
      assertEquals(
          verdict,
          arrayWithSequence(run.toArray()).check(items).message().isEmpty(),
          "seed " + seed);
      assertEquals(
          verdict,
          stringMatching(text.apply(run)).check(text.apply(items)).message().isEmpty(),
          "seed " + seed);
      assertEquals(
          verdict,
          stringMatching(text.apply(run).toUpperCase(Locale.ROOT))
              .ignoringCase()
              .matches(text.apply(items)),
          "seed " + seed);
      passes += verdict ? 1 : 0;
    }
    assertEquals(65, passes, 25, "both verdicts are common");
  }
}
