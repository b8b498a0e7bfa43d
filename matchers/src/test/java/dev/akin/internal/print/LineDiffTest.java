package dev.akin.internal.print;

import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineDiffTest {
  private static String lines(int count, int... changed) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> (Arrays.stream(changed).anyMatch(c -> c == n) ? "changed " : "line ") + n)
        .collect(Collectors.joining("\n"));
  }

  private static String diff(String expected, String actual) {
    Diagnosis diagnosis = new LineDiff(expected, actual, 1).diagnose("expected");
    return diagnosis.headline() + "\n" + diagnosis.facts().get(0).words();
  }

  private static String randomLines(Random random) {
    return random
        .ints(random.nextInt(12), 0, 4)
        .mapToObj(n -> "abc".substring(n))
        .collect(Collectors.joining("\n"));
  }

  @Test
  void theHunksTurnOneTextIntoTheOther() {
    Random random = new Random(7);
    for (int i = 0; i < 20_000; i++) {
      String expected = randomLines(random);
      String actual = randomLines(random);
      Hunks hunks = new Hunks(expected, actual);
      StringBuilder patched = new StringBuilder(expected + "\n");
      for (int h = hunks.found.size() - 1; h >= 0; h--) {
        Hunks.Hunk hunk = hunks.found.get(h);
        patched.replace(
            hunk.expected().start(),
            hunk.expected().end(),
            (actual + "\n").substring(hunk.actual().start(), hunk.actual().end()));
      }
      assertTrue(hunks.areComplete());
      assertEquals(actual + "\n", patched.toString());
      assertTrue(expected.equals(actual) || diff(expected, actual).matches("(?s).*\n[-+] .*"));
    }
  }

  @Test
  void changesFarApartAreAllFound() {
    assertEquals(
        """
         in 2 of 50000 lines (- expected, + actual):
        -     1 | line 1
        +     1 | changed 1
              2 | line 2
        ...
          49998 | line 49998
        - 49999 | line 49999
        + 49999 | changed 49999
          50000 | line 50000""",
        diff(lines(50_000), lines(50_000, 1, 49_999)));
  }

  @Test
  void neighbouringChangesShareTheirContext() {
    assertEquals(
        """
         in 2 of 5 lines (- expected, + actual):
          1 | line 1
        - 2 | line 2
        + 2 | changed 2
          3 | line 3
        - 4 | line 4
        + 4 | changed 4
          5 | line 5""",
        diff(lines(5), lines(5, 2, 4)));
  }

  @Test
  void aLongInsertionShiftsNothingAndShowsItsEnds() {
    String diff =
        diff(lines(2_000), lines(2_000).replace("line 700\n", "new\n".repeat(150) + "line 700\n"));
    assertHas("in 150 of 2150 lines", diff);
    assertHas("+  705 | new\n+ ... 143 more lines\n+  849 | new\n   700 | line 700", diff);
  }

  @Test
  void theSearchIsBounded() {
    String diff =
        diff(lines(1_000), lines(1_000, IntStream.range(1, 300).map(n -> 3 * n).toArray()));
    assertHas("in at least 100 of 1000 lines", diff);
    assertHas("... and at least 89 more places", diff);
  }

  @Test
  void aLongLineIsShownFromNearItsDifference() {
    String diff = diff("a\n" + "x".repeat(500) + "1", "a\n" + "x".repeat(500) + "2");
    assertHas("+ 2 | ..." + "x".repeat(40) + "2\n" + " ".repeat(49) + "^", diff);
  }
}
