package dev.akin.internal.snapshot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineDiffTest {
  /** Lines that count from 1, of which some are changed. */
  private static String lines(int count, Integer... changed) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(line -> List.of(changed).contains(line) ? "x" + line : "" + line)
        .collect(Collectors.joining("\n"));
  }

  private static String hunks(String stored, String actual) {
    return new LineDiff(stored, actual).hunks().replace("\n", "|");
  }

  @Test
  void changesShareAHunkWhileTheirContextsTouch() {
    assertEquals("@ line 2|  1|- 2|+ x2|  3|  4|- 5|+ x5", hunks(lines(9), lines(9, 2, 5)));
    assertEquals(
        "@ line 2|  1|- 2|+ x2|@ line 6|  4|  5|- 6|+ x6", hunks(lines(9), lines(9, 2, 6)));
  }

  @Test
  void oneTextMayBeTheStartOfTheOther() {
    assertEquals("@ line 3|  1|  2|+ 3", hunks(lines(2), lines(3)));
    assertEquals("@ line 1|- 1|- 2|- 3|- 4|- 5|- 6", hunks(lines(6), ""));
    assertTrue(hunks(lines(7), "").endsWith("|- 6|- ..."));
  }

  @Test
  void theEdgeOfTheWindowIsNoChange() {
    assertEquals("@ line 2|  1|- 2", hunks(lines(400), lines(400).replaceFirst("\n2\n", "\n")));
    assertEquals("@ line 2|  1|+ new", hunks(lines(400), lines(400).replaceFirst("\n", "\nnew\n")));
    assertTrue(hunks(lines(301), lines(301, 2, 301)).endsWith("|- 301|+ x301"));
  }

  @Test
  void theSidesAreFoldedOnlyWhereLinesAreLeftOut() {
    assertEquals(lines(300), new LineDiff(lines(300), lines(300, 31)).storedSide());
    assertEquals(
        "..." + lines(301).substring(1) + "\n...",
        new LineDiff(lines(302), lines(302, 32)).storedSide());
  }
}
