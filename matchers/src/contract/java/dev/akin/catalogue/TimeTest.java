package dev.akin.catalogue;

import static dev.akin.Matchers.timeAfter;
import static dev.akin.Matchers.timeBefore;
import static dev.akin.Matchers.timeBetween;
import static dev.akin.Matchers.timeCloseTo;
import static dev.akin.Matchers.timeInMonth;
import static dev.akin.Matchers.timeInYear;
import static dev.akin.Matchers.timeOnDay;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertNeeds;
import static dev.akin.contract.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.core.CheckException;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JavaUtilDate") // they are among the supported types
class TimeTest {
  private static final Instant NOON = Instant.parse("2026-03-29T12:00:00Z");
  private static final ZoneId LONDON = ZoneId.of("Europe/London");
  private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

  private static List<Object> formsOf(Instant instant) {
    return List.of(
        instant,
        instant.atZone(TOKYO),
        instant.atOffset(ZoneOffset.ofHours(-8)),
        Date.from(instant),
        Timestamp.from(instant),
        GregorianCalendar.from(instant.atZone(LONDON)));
  }

  @Test
  void instantsCompareAcrossTypesAndZones() {
    for (Object bound : formsOf(NOON)) {
      for (int offset = -1; offset <= 1; offset++) {
        for (Object time : formsOf(NOON.plusMillis(offset))) {
          assertEquals(
              List.of(offset < 0, offset > 0, offset == 0, offset == 0),
              Stream.of(
                      timeBefore(bound),
                      timeAfter(bound),
                      timeBetween(bound, NOON),
                      timeCloseTo(bound, Duration.ZERO))
                  .map(m -> m.matches(time))
                  .toList());
        }
      }
    }
  }

  @Test
  void beforeAfterAndBetween() {
    contractOf(() -> timeBefore(NOON))
        .describedAs("a time before 2026-03-29T12:00:00Z")
        .accepts(NOON.minusNanos(1), Instant.MIN)
        .rejects(NOON, null)
        .explains(
            "noon",
            "expected a time before 2026-03-29T12:00:00Z but was \"noon\" (a String, not a time; parse it first)")
        .explains(
            LocalTime.NOON,
            "expected a time before 2026-03-29T12:00:00Z but was 12:00 (a LocalTime cannot be compared with an Instant)");
    contractOf(() -> timeAfter(Date.from(NOON)))
        .describedAs("a time after 2026-03-29T12:00:00Z")
        .accepts(Timestamp.from(NOON.plusNanos(1)));
    contractOf(() -> timeBetween(LocalTime.of(9, 0), LocalTime.of(17, 0)))
        .describedAs("a time between 09:00 and 17:00")
        .accepts(LocalTime.of(9, 0), java.sql.Time.valueOf("17:00:00"))
        .rejects(LocalTime.of(17, 1), NOON);
    contractOf(() -> timeAfter(LocalDate.of(2026, 1, 1)))
        .accepts(
            java.sql.Date.valueOf("2026-01-02"),
            LocalDateTime.of(2026, 1, 1, 0, 1),
            YearMonth.of(2026, 2),
            Year.of(2027),
            java.time.chrono.JapaneseDate.of(2026, 1, 2))
        .rejects(Year.of(2026), LocalDate.of(2026, 1, 1));
    contractOf(() -> timeBefore(OffsetTime.parse("10:00+02:00")))
        .accepts(OffsetTime.parse("07:59Z"))
        .rejects(OffsetTime.parse("08:00Z"));
    contractOf(() -> timeBefore(MonthDay.of(3, 1)))
        .accepts(MonthDay.of(2, 29))
        .rejects(MonthDay.of(3, 1));
  }

  @Test
  void aLocalTimeMeetsAnInstantOnlyInAZone() {
    LocalDateTime evening = LocalDateTime.of(2026, 3, 29, 18, 0);
    contractOf(() -> timeBefore(NOON))
        .cannotTell(
            evening,
            "cannot check the value: a local date or time cannot be compared with an instant unless a zone is given; add .inZone(...)");
    contractOf(() -> timeBefore(NOON).inZone(TOKYO))
        .describedAs("a time before 2026-03-29T12:00:00Z (in Asia/Tokyo)")
        .accepts(evening, evening.toLocalDate());
    contractOf(() -> timeBefore(NOON).inZone(LONDON)).rejects(evening);
    assertThrows(
        CheckException.class, () -> timeCloseTo(evening, Duration.ofDays(9)).matches(NOON));
  }

  @Test
  void closenessAcrossADaylightSavingChange() {
    LocalDateTime before = LocalDateTime.of(2026, 3, 29, 0, 30);
    contractOf(() -> timeCloseTo(before.atZone(LONDON), Duration.ofHours(1)))
        .accepts(before.plusHours(2).atZone(LONDON));
    contractOf(() -> timeCloseTo(before, Duration.ofHours(1)).inZone(LONDON))
        .accepts(before.plusHours(2));
    contractOf(() -> timeCloseTo(before, Duration.ofMinutes(90)))
        .describedAs("a time within 1h 30m of 2026-03-29T00:30")
        .rejects(LocalTime.NOON)
        .explains(
            before.plusHours(2),
            "expected a time within 1h 30m of 2026-03-29T00:30 but was 2026-03-29T02:30 (2h later)");
    assertHas(
        "(0.25s earlier)", timeCloseTo(NOON, Duration.ZERO).check(NOON.minusMillis(250)).message());
  }

  @Test
  void fieldsComeFromTheOwnZoneElseUtcUnlessOneIsGiven() {
    Instant eve = Instant.parse("2026-12-31T20:00:00Z");
    contractOf(() -> timeOnDay(31))
        .describedAs("a time on day 31 of its month")
        .accepts(eve, Date.from(eve), LocalDate.of(2026, 1, 31), MonthDay.of(1, 31))
        .rejects(eve.atZone(TOKYO), GregorianCalendar.from(eve.atZone(TOKYO)))
        .explains(
            Year.of(31),
            "expected a time on day 31 of its month but was 31 (a Year does not have that field)");
    contractOf(() -> timeInYear(2026).inZone(TOKYO))
        .describedAs("a time in 2026 (in Asia/Tokyo)")
        .accepts(
            LocalDateTime.of(2026, 12, 31, 23, 0), java.time.chrono.ThaiBuddhistDate.of(2569, 1, 1))
        .rejects(eve.atZone(LONDON))
        .explains(
            eve,
            "expected a time in 2026 (in Asia/Tokyo) but was 2026-12-31T20:00:00Z (2027-01-01 there)");
    contractOf(() -> timeInMonth("dEc"))
        .describedAs("a time in December")
        .accepts(eve, YearMonth.of(1, 12), java.sql.Date.valueOf("2026-12-01"))
        .rejects(eve.atZone(TOKYO));
    assertEquals(timeInMonth(Month.APRIL), timeInMonth("april"));
  }

  @Test
  void wrongArguments() {
    assertRefused("crossed", () -> timeBetween(NOON, NOON.minusNanos(1)));
    assertRefused("crossed", () -> timeBetween(NOON, LocalDate.of(2020, 1, 1)).inZone(TOKYO));
    assertRefused("cannot be compared", () -> timeBetween(NOON, LocalTime.NOON));
    assertRefused("time must be a java.time value", () -> timeBefore("2026-01-01"));
    assertRefused("delta is negative", () -> timeCloseTo(NOON, Duration.ofNanos(-1)));
    assertRefused("no day of the month 32", () -> timeOnDay(32));
    assertRefused("no year", () -> timeInYear(Integer.MAX_VALUE));
    assertRefused("did you mean \"September\"?", () -> timeInMonth("Septembre"));
    assertNeeds("zone", () -> timeOnDay(1).inZone(null));
    assertNeeds("to", () -> timeBetween(NOON, null));
  }

  @Test
  void closenessOfInstantsAgreesWithDuration() {
    long[] nanos = {
      0, 1, 999_999_999, 1_000_000_000, 1_000_000_001, 1_999_999_999, 2_000_000_000, 3_500_000_000L
    };
    for (long a : nanos) {
      for (long b : nanos) {
        for (long delta : nanos) {
          assertEquals(
              Math.abs(a - b) <= delta,
              timeCloseTo(NOON.plusNanos(a), Duration.ofNanos(delta)).matches(NOON.plusNanos(b)));
        }
      }
    }
  }

  @Test
  void boundsAndTargetsMayBeOfOtherTypesThanTheValue() {
    Instant noon = Instant.parse("2026-01-01T12:00:00Z");
    contractOf(() -> timeBetween(noon, noon.plusSeconds(2).atZone(ZoneOffset.UTC)))
        .accepts(noon.plusSeconds(2))
        .rejects(noon.plusSeconds(3));
    assertHas(
        "a LocalTime cannot be compared with an Instant",
        timeCloseTo(noon, Duration.ZERO).check(LocalTime.NOON).message());
  }
}
