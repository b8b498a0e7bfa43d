package dev.akin.equality;

import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.contract.Texts.pathsOf;
import static dev.akin.contract.Verdicts.assertDiffer;
import static dev.akin.contract.Verdicts.assertEqual;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.DayOfWeek;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Which of a class's fields decide whether two of its objects are equal. */
@SuppressWarnings({"HidingField", "serial"}) // odd classes are what is under test
class FieldsThatCountTest {
  static class Base {
    final int size;

    Base(int size) {
      this.size = size;
    }
  }

  static final class Derived extends Base {
    final int size;

    Derived(int inherited, int own) {
      super(inherited);
      size = own;
    }
  }

  static final class Counter extends AtomicInteger {
    final int limit;

    Counter(int count, int limit) {
      super(count);
      this.limit = limit;
    }
  }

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

  /** With one component changed, or none for -1. */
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
  void aFieldThatASubclassHidesCountsUnderItsOwnName() {
    assertEquals(
        List.of("[\"Base.size\"]", "size"), pathsOf(equalTo(new Derived(1, 1)), new Derived(2, 2)));
  }

  @Test
  void aSubclassOfAHolderHasTheContentAndItsOwnFields() {
    assertEqual(() -> new Counter(1, 9), () -> new Counter(1, 9));
    assertDiffer(() -> new Counter(1, 9), () -> new Counter(2, 9));
    assertDiffer(() -> new Counter(1, 9), () -> new Counter(1, 8));
  }

  @Test
  void everyTypeOfFieldCountsHoweverOftenItsClassIsCompared() {
    for (int round = 0; round < 20_000; round++) {
      assertEquals(round % 11 == 0, equalTo(mixed(-1)).matches(mixed(round % 11 - 1)));
    }
  }

  @Test
  void theNearestMissIsTheItemThatDiffersLatest() {
    record Flat(int a, int b, int c) {}

    assertEquals(
        List.of("[1].c"),
        pathsOf(containerWith(new Flat(0, 0, 0)), List.of(new Flat(1, 0, 0), new Flat(0, 0, 1))));
  }
}
