package dev.akin.messages;

import static dev.akin.Matchers.equalTo;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.pathsOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LargeFailuresTest {
  private static void assertShort(String part, Result result) {
    assertHas(part, result.message());
    assertTrue(result.message().getBytes(UTF_8).length < 10_000);
  }

  @Test
  @Tag("slow")
  void everyByteIsCountedAndFewAreShown() {
    byte[] ones = new byte[30_000_000];
    Arrays.fill(ones, 5, ones.length, (byte) 1);
    Result result = equalTo(new byte[ones.length]).check(ones);
    assertShort("in 29999995 of 30000000 bytes, first at [5]", result);
    assertEquals("[5]", result.mismatches().get(0).path());
    assertShort(
        "from byte [5], and has 30000000 bytes, not 29999999",
        equalTo(new byte[ones.length - 1]).check(ones));
  }

  @Test
  void otherPrimitivesAreCountedToo() {
    int count = 20_000;
    for (Object filled :
        List.of(
            new int[count],
            new long[count],
            new double[count],
            new float[count],
            new char[count],
            new short[count],
            new boolean[count])) {
      Class<?> type = filled.getClass().getComponentType();
      for (int i = 0; i < count; i += i < 15_000 ? 1 : 2) {
        java.lang.reflect.Array.set(
            filled,
            i,
            type == boolean.class
                ? (Object) true
                : type == char.class ? (Object) 'a' : (Object) (byte) 1);
      }
      assertShort(
          "in 17500 places",
          equalTo(java.lang.reflect.Array.newInstance(type, count)).check(filled));
    }
  }

  @Test
  void wideCharactersAndEscapesStayWithinTheBound() {
    for (String unit : List.of("語", "\u0000", "😀")) {
      String text = (unit.repeat(300) + "\n").repeat(200);
      assertShort("lines", equalTo(text).check(text.replace("\n", "!\n")));
      List<String> items = IntStream.range(0, 50).mapToObj(n -> unit.repeat(300) + n).toList();
      assertShort(
          "missing",
          equalTo(Map.of(unit.repeat(900), Set.copyOf(items.subList(0, 25))))
              .check(Map.of(unit.repeat(900), Set.copyOf(items.subList(25, 50)))));
    }
  }

  @Test
  void aDiagnosisLeavesTheMismatchesAsTheyAre() {
    assertEquals(List.of("[0]", "[2]"), pathsOf(equalTo(List.of(1, 2, 3)), List.of(3, 2, 1)));
    assertEquals(List.of("[0]", "[1]"), pathsOf(equalTo(new byte[] {1, 2}), new byte[] {3, 4}));
    assertEquals(List.of("", "{...}"), pathsOf(equalTo(Set.of(1, 2)), Set.of(1, 3)));
    assertFalse(
        equalTo(List.of(1, 1, 2)).check(List.of(2, 2, 1)).message().contains("another order"));
  }
}
