package dev.akin.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Finding ORDINARY = Finding.between(1, 2);
  private static final Doubt OTHER_KIND = Doubt.of(Doubt.Cause.OTHER_KIND, "of another kind");

  private final Report report = Report.full();

  @Test
  void anOrdinaryDifferenceOutweighsADoubtUntilItIsDropped() {
    report.add(ORDINARY.withDoubt(OTHER_KIND));
    assertSame(OTHER_KIND, report.doubt());
    report.add(ORDINARY);
    assertNull(report.doubt());
    report.add(ORDINARY);
    report.dropFrom(2);
    assertNull(report.doubt());
    report.dropFrom(1);
    assertSame(OTHER_KIND, report.doubt());
  }

  @Test
  void aDifferenceMayBeKnownBeforeItIsDescribed() {
    report.differsAnyway();
    report.add(ORDINARY.withDoubt(OTHER_KIND));
    assertNull(report.doubt());
  }

  @Test
  void aMarkWithNothingAfterItChangesNoDoubt() {
    report.add(ORDINARY.withDoubt(OTHER_KIND));
    report.doubtFrom(1, null);
    assertSame(OTHER_KIND, report.doubt());
  }

  @Test
  void anyOtherDoubtComesBeforeANearHit() {
    report.add(ORDINARY.withDoubt(Doubt.of(Doubt.Cause.NEAR_HIT, "a slip")));
    report.add(ORDINARY.withDoubt(OTHER_KIND));
    assertSame(OTHER_KIND, report.doubt());
  }

  @Test
  void onlyTheFirstFindingsAreExplainedOrKept() {
    assertTrue(report.explains(19));
    assertFalse(report.explains(20));
    for (int i = 0; i < 10_001; i++) {
      report.add(ORDINARY);
    }
    assertEquals(10_001, report.outcome().count());
    assertEquals(10_000, report.outcome().findings().size());
  }

  @Test
  void anErrorAfterTheVerdictIsOneMoreFailure() {
    assertFalse(report.undecided(new CheckException("unreadable")));
    assertEquals("cannot check the value: unreadable", report.outcome().findings().get(0).note());
  }
}
