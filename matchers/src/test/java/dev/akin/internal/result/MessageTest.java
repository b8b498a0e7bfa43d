package dev.akin.internal.result;

import static dev.akin.contract.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.internal.equality.Walk;
import dev.akin.internal.print.Facts;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The bounds on a message, which are in bytes. */
class MessageTest {
  private static Outcome outcomeOf(int count, String actual, String note) {
    Report report = Report.full();
    for (int i = 0; i < count; i++) {
      report.add(Finding.of(() -> new Facts("a", actual, note)));
    }
    return report.outcome();
  }

  private static long countOf(char wanted, String text) {
    return text.chars().filter(c -> c == wanted).count();
  }

  @Test
  void aFactTakesAFixedRoomWhateverItsScript() {
    assertEquals(1700, countOf('z', Message.of("it", outcomeOf(1, "z".repeat(5000), ""))));
    assertEquals(567, countOf('語', Message.of("it", outcomeOf(1, "語".repeat(5000), ""))));
    assertEquals(85, countOf('z', Message.of("it", outcomeOf(1, "zz\n".repeat(5000), ""))) / 2);
  }

  @Test
  void aDifferenceIsShownWholeOrNotAtAll() {
    String message = Message.of("it", outcomeOf(20, "z".repeat(1000), ""));
    assertEquals(8000, countOf('z', message));
    assertTrue(message.endsWith("... and 12 more"));
  }

  @Test
  void aNoteSharesItsValuesLineIfBothFit() {
    assertHas("b (n", Message.of("it", outcomeOf(1, "b", "n".repeat(75))));
    assertHas("note:", Message.of("it", outcomeOf(1, "b", "n".repeat(76))));
  }

  @Test
  void aDiffsLinesTakeTheColoursOfTheirSides() {
    Report report = Report.full();
    assertFalse(Walk.test("a\nb\nc", "a\nx\nc", report));
    List<String> lines =
        Message.of("it", "", report.outcome(), true).lines().map(String::strip).toList();
    assertTrue(
        lines.containsAll(
            List.of("1 | a", "\u001b[32m- 2 | b\u001b[0m", "\u001b[31m+ 2 | x\u001b[0m")),
        lines::toString);
  }
}
