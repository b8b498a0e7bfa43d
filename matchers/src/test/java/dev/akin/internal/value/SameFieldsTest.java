package dev.akin.internal.value;

import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.looselyEqualTo;
import static dev.akin.contract.Texts.pathsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.Result;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A class is compared by reflection at first and by a handle later, and the two must agree. */
class SameFieldsTest {
  record Mixed(
      int i,
      long l,
      double d,
      float f,
      boolean b,
      char c,
      String s,
      Instant t,
      DayOfWeek e,
      Object any) {}

  private static Mixed mixed(int changed) {
    return new Mixed(
        changed == 0 ? 1001 : 1000,
        changed == 1 ? 1 : 2,
        changed == 2 ? -0.0 : 0.0,
        changed == 3 ? 1 : Float.NaN,
        changed == 4,
        changed == 5 ? 'a' : 'b',
        changed == 6 ? null : "s",
        Instant.ofEpochSecond(changed == 7 ? 1 : 2),
        changed == 8 ? DayOfWeek.MONDAY : DayOfWeek.FRIDAY,
        changed == 9 ? (Object) 1L : (Object) 1);
  }

  @Test
  void aHandleSettlesOnlyWhatIsTheSame() {
    SameFields sameFields = new Shape(Mixed.class).sameFields();
    assertEquals(SameFields.ALL, sameFields.open(mixed(-1), mixed(-1)));
    IntStream.range(0, 5000).forEach(i -> sameFields.open(mixed(-1), mixed(-1)));
    for (int member = 0; member < 10; member++) {
      assertEquals(1L << member, sameFields.open(mixed(-1), mixed(member)));
    }
    assertTrue(
        SameFields.isOpen(Long.MIN_VALUE, 70)
            && SameFields.isOpen(2, 1)
            && !SameFields.isOpen(2, 0)
            && !SameFields.isOpen(2, 65));
  }

  @Test
  void verdictsAndMessagesDoNotChangeOnceItIsBuilt() {
    record Pair(String name, Object value) {}
    Supplier<List<String>> messages =
        () ->
            Stream.of(
                    equalTo(new Pair("a", 1)).check(new Pair("a", 1)),
                    equalTo(new Pair("a", 1)).check(new Pair("a", 2)),
                    like(new Pair("a", 1)).with("value", 2).check(new Pair("a", 1)),
                    looselyEqualTo(new Pair("a", 1)).check(new Pair("a", 1L)),
                    containerWith(new Pair("a", 1))
                        .check(List.of(new Pair("b", 1), new Pair("a", 2), new Pair("c", 1))))
                .map(Result::message)
                .toList();
    List<String> first = messages.get();
    IntStream.range(0, 6000)
        .forEach(i -> assertTrue(equalTo(new Pair("a", i)).matches(new Pair("a", i))));
    assertEquals(first, messages.get());
  }

  @Test
  void aSievedMemberStillCountsTowardsHowLateADifferenceComes() {
    record Flat(int a, int b, int c) {}
    record Nested(Flat flat, int last) {}
    IntStream.range(0, 6000)
        .forEach(i -> assertTrue(equalTo(new Flat(i, 0, 0)).matches(new Flat(i, 0, 0))));
    Flat zero = new Flat(0, 0, 0);
    assertEquals(
        List.of("[1].c"),
        pathsOf(containerWith(zero), List.of(new Flat(1, 0, 0), new Flat(0, 0, 1))));
    assertEquals(
        List.of("[1].last"),
        pathsOf(
            containerWith(new Nested(zero, 0)),
            List.of(new Nested(new Flat(0, 0, 1), 0), new Nested(zero, 1))));
  }
}
