package dev.akin.internal.scalar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;

class IsoTimesTest {
  @Test
  void durationsHaveDaysOrLess() {
    assertEquals(Duration.ofSeconds(1), IsoTimes.parse("PT1S"));
    assertEquals(Duration.ofHours(26), IsoTimes.parse("P1DT2H"));
    assertEquals(Duration.ofDays(10), IsoTimes.parse("P10D"));
    assertNull(IsoTimes.parse("P1M"));
    assertNull(IsoTimes.parse("PART"));
  }

  @Test
  void anOffsetMayLackItsColon() {
    OffsetDateTime noon = OffsetDateTime.parse("2020-01-01T12:00+01:00");
    assertEquals(noon, IsoTimes.parse("2020-01-01T12:00+0100"));
    assertEquals(noon, IsoTimes.parse("2020-01-01t12:00+01:00"));
  }

  @Test
  void aZoneSpellsItsOffset() {
    String text = "2020-01-01T12:00+01:00[Europe/Paris]";
    assertTrue(IsoTimes.spells(text, OffsetDateTime.parse("2020-01-01T12:00+01:00")));
    assertTrue(IsoTimes.spells(text, ZonedDateTime.parse(text)));
    assertFalse(IsoTimes.spells(text, OffsetDateTime.parse("2020-01-01T11:00Z")));
  }
}
