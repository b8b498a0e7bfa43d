package dev.akin.messages;

import static dev.akin.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.core.Mismatch;
import org.junit.jupiter.api.Test;

/** What is said of two texts that differ. */
class TextMessagesTest {
  private static Mismatch between(String expected, String actual) {
    return equalTo(expected).check(actual).mismatches().get(0);
  }

  @Test
  void shortTextOnOneLineIsShownWhole() {
    assertEquals("", between("a".repeat(80), "b").note());
    assertEquals("first differs at line 1, column 1", between("a".repeat(81), "b").note());
    assertEquals("first differs at line 2, column 1", between("\na", "\nb").note());
  }

  @Test
  void dotsStandOnlyForWhatIsLeftOut() {
    String near = "-".repeat(59);
    assertEquals(
        "\"\\n" + near + "a" + near + near + "-\"",
        between("\n" + near + "a" + near + near + "-", "\n" + near + "b").expected());
    assertEquals(
        "...\"" + "-".repeat(30) + "a" + near + "\"...\"" + near + "z\" (182 characters)",
        between("\n-" + near + "a" + near + near + "-z", "\n-" + near + "b").expected());
  }

  @Test
  void eachKindOfLineEndCountsOnce() {
    assertEquals(
        "first differs at line 4, column 2", between("1\r2\r\n3\n4a", "1\r2\r\n3\n4b").note());
  }

  @Test
  void aNulIsACharacterLikeAnyOther() {
    assertEquals("ends in the character U+0000", between("a", "a\0").note());
    assertEquals("lacks the character U+0000", between("a\0", "a ").note());
    assertEquals("has the character U+0000", between("a ", "a\0").note());
    assertEquals("has a tab", between("a\0", "a\t").note());
  }
}
