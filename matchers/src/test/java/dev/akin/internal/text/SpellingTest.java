package dev.akin.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellingTest {
  @Test
  void sharedEndsCountEachCharacterOnce() {
    assertEquals(5, Spelling.sharedEnds("abXcde", "ABYYCDE"));
    assertEquals(2, Spelling.sharedEnds("aa", "aaaa"));
    assertEquals(3, Spelling.sharedEnds("aba", "abba"));
    assertEquals(0, Spelling.sharedEnds("ab", "ba"));
  }

  @Test
  void aShortNameMustBeNearer() {
    assertTrue(Spelling.areAlike("id", "ids"));
    assertFalse(Spelling.areAlike("id", "at"));
    assertFalse(Spelling.areAlike("id", "idle"));
    assertTrue(Spelling.areAlike("zip", "zap2"));
    assertTrue(Spelling.areAlike("zip", "zipCodeOfHome"));
    assertTrue(Spelling.areAlike("date", "departureDate"));
  }

  @Test
  void aSlipNeedsFiveLetters() {
    assertEquals("total", Spelling.slipFor("totla", List.of("total")));
    assertEquals("total", Spelling.slipFor("totel", List.of("total")));
    assertNull(Spelling.slipFor("nmae", List.of("name")));
  }
}
