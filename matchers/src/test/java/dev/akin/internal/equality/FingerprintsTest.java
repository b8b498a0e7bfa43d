package dev.akin.internal.equality;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.akin.internal.options.Options;
import java.time.DayOfWeek;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Equal values must hash alike, and different ones should not, or pairing goes quadratic. */
class FingerprintsTest {
  record Pair(Object a, Object b) {}

  record Twin(Object a, Object b) {}

  /** Is its own neighbour's neighbour, with a label some links away. */
  private static Object ring(int distance, Object label) {
    List<Object> first = new ArrayList<>();
    List<Object> last = new ArrayList<>(List.of(label, first));
    for (int i = 1; i < distance; i++) {
      last = new ArrayList<>(List.of(last));
    }
    first.add(last);
    return first;
  }

  private static void assertDistinct(Options rules, boolean deep, Supplier<List<Object>> values) {
    Fingerprints prints = new Fingerprints(rules, new SecondLook(false));
    List<Long> hashes =
        values.get().stream()
            .map(
                value ->
                    prints.of(value, deep ? Fingerprints.Reach.DEEP : Fingerprints.Reach.SURFACE))
            .toList();
    assertEquals(hashes.size(), Set.copyOf(hashes).size(), hashes::toString);
    assertFalse(hashes.contains(Fingerprints.OPEN));
    assertEquals(
        hashes,
        values.get().stream()
            .map(
                value ->
                    prints.of(value, deep ? Fingerprints.Reach.DEEP : Fingerprints.Reach.SURFACE))
            .toList());
  }

  private static List<Object> flat() {
    return Arrays.asList(
        null,
        1,
        2,
        1L << 40,
        1L << 41,
        "a",
        DayOfWeek.MONDAY,
        DayOfWeek.FRIDAY,
        Year.of(7),
        Year.of(8),
        List.of(),
        Set.of(),
        Map.of(),
        List.of(1, 2),
        List.of(1, 3),
        Set.of(1, 2),
        Map.of("a", 1),
        Map.of("b", 1),
        Map.of("a", 2),
        new Pair(1, 2),
        new Pair(2, 1),
        Optional.of(1),
        Optional.of(2),
        new AtomicReference<>(1),
        new Error("a"),
        new Error("b"),
        new Exception("a"));
  }

  @Test
  void theSurfaceTellsFlatValuesApart() {
    for (boolean deep : new boolean[] {false, true}) {
      assertDistinct(Options.STRICT, deep, FingerprintsTest::flat);
      assertDistinct(
          Options.LOOSE,
          deep,
          () -> flat().stream().filter(value -> !(value instanceof Set)).toList());
      assertDistinct(
          Options.STRICT,
          deep,
          () ->
              List.of(
                  List.of(1, 2),
                  List.of(2, 1),
                  new int[] {1, 2},
                  new Pair(1, 2),
                  new Twin(1, 2),
                  Map.of(new Pair(1, 1), 0),
                  Map.of(new Pair(1, 2), 0)));
    }
  }

  @Test
  void aDeepHashTellsNestedAndCyclicValuesApart() {
    assertDistinct(
        Options.STRICT,
        true,
        () -> flat().stream().<Object>map(value -> List.of(new Pair(value, value))).toList());
    assertDistinct(
        Options.STRICT,
        true,
        () -> IntStream.range(0, 12).mapToObj(i -> ring(1 + i / 2, i)).toList());
  }

  @Test
  void aMatcherLeavesOpenWhatHoldsIt() {
    Fingerprints prints = new Fingerprints(Options.STRICT, new SecondLook(false));
    for (Object value :
        List.of(
            anything(),
            List.of(List.of(anything())),
            Map.of(anything(), List.of()),
            ring(2, anything()),
            Map.of(anything(), ring(1, 1)))) {
      assertEquals(Fingerprints.OPEN, prints.of(value, Fingerprints.Reach.DEEP));
    }
    assertDistinct(Options.LITERAL, true, () -> List.of(not(1), not(2), List.of(not(1))));
  }
}
