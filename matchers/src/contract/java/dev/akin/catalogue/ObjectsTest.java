package dev.akin.catalogue;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertNeeds;
import static dev.akin.contract.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.OddValues;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("DoNotCallSuggester") // odd values are what is under test
class ObjectsTest {
  record Ticket(String seat) {}

  static final class Faulty {
    int fine = 1;

    int getTotal() {
      throw new ArithmeticException("/ by zero");
    }
  }

  @Test
  void membersByName() {
    contractOf(() -> objectWith("seat", "4C"))
        .describedAs("an object with {seat: \"4C\"}")
        .accepts(new Ticket("4C"), Map.of("seat", "4C", "row", 4))
        .rejects(null, "4C", Optional.of(new Ticket("4C")))
        .explains(new Ticket("5A"), "seat: expected \"4C\" but was \"5A\"")
        .explains(
            new OddValues.Point(1, 2), "seat: expected \"4C\" but was missing (Point has x, y)");
    assertEquals(objectWith("a", 1, "b", 2), objectWith(Map.of("b", 2, "a", 1)));
  }

  @Test
  void missingIsNotNullAndKeysAreLiteral() {
    contractOf(() -> objectWith("a.b", null))
        .accepts(
            Collections.singletonMap("a.b", null),
            new HashMap<>(Collections.singletonMap("a.b", null)))
        .rejects(Map.of("a", Collections.singletonMap("b", null)))
        .explains(
            new HashMap<>(), "[\"a.b\"]: expected null but was missing (the map has no members)");
    contractOf(() -> objectWith(Map.of(1, "x")))
        .accepts(Map.of(1, "x"))
        .rejects(new TreeMap<>(Map.of("a", "x")))
        .explains(Map.of(1L, "x"), "[1]: expected \"x\" but was missing (the map has 1 (Long))");
    contractOf(() -> objectWith(Map.of()))
        .accepts(Map.of(), new Ticket(""))
        .rejects(null, 1, List.of());
  }

  @Test
  void itIsPartialAtItsOwnLevelOnly() {
    contractOf(() -> objectWith("inner", Map.of("a", 1)))
        .accepts(Map.of("inner", Map.of("a", 1), "other", 2))
        .explains(
            Map.of("inner", Map.of("a", 1, "b", 2)),
            "inner[\"b\"]: expected no such entry but was 2");
  }

  @Test
  void onlyTheNamedMembersAreRead() {
    contractOf(() -> objectWith("fine", 1)).accepts(new Faulty());
    contractOf(() -> objectWith("in", objectWith("total", 1)))
        .cannotTell(
            Map.of("in", new Faulty()),
            "cannot check in.total: getTotal() threw ArithmeticException: / by zero");
  }

  @Test
  void readingDoesNotReorderAMap() {
    Map<String, Integer> recent = new LinkedHashMap<>(4, 1, true);
    recent.put("a", 1);
    recent.put("b", 2);
    contractOf(() -> objectWith("a", 1)).accepts(recent);
  }

  @Test
  void wrongArguments() {
    assertRefused("odd count: 3", () -> objectWith("a", 1, "b"));
    assertRefused("\"a\" is repeated", () -> objectWith("a", 1, "b", 2, "a", 3));
    assertRefused(
        "\"k0\" is repeated",
        () ->
            objectWith(
                "k0", 1, IntStream.range(0, 40).mapToObj(i -> "k" + (39 - i) / 2).toArray()));
    assertRefused("argument 3 must be a member's name", () -> objectWith("a", 1, 2, 3));
    assertRefused("literal", () -> objectWith(Map.of(anything(), 1)));
    assertNeeds("name", () -> objectWith(null, 1));
  }

  @Test
  void manyKeysOfAnyTypeAreFoundInAnyMap() {
    Map<Integer, Integer> squares =
        IntStream.range(0, 100).boxed().collect(Collectors.toMap(i -> i, i -> i * i));
    contractOf(() -> objectWith(new TreeMap<>(squares)))
        .accepts(new TreeMap<>(squares))
        .rejects(Map.of(0, 0), "text");
    assertTrue(
        objectWith(new TreeMap<>(squares))
            .description()
            .startsWith("an object with {0: 0, 1: 1, 2: 4, "));
  }

  @Test
  void aPathOnePastTheEndIsAMismatch() {
    contractOf(() -> propertyAt("[1]", 1))
        .explains(
            List.of(1), "expected a value with {[1]: 1} but was [1] (it has no [1]: length 1)");
  }
}
