package dev.akin.messages;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.contract.Shop;
import dev.akin.internal.result.Outcome;
import dev.akin.internal.result.SideBySide;
import java.time.Year;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The two texts that an IDE shows as a diff. */
class SideBySideTest {
  private record Judged(Object value) {
    static Judged of(Object value) {
      return new Judged(value);
    }

    SideBySide by(Object expected) {
      return new SideBySide(value, Outcome.of(equalTo(expected).check(value)));
    }
  }

  private static void assertDiff(String expected, String actual, SideBySide diff) {
    assertEquals(expected.stripTrailing(), diff.expected());
    assertEquals(actual.stripTrailing(), diff.actual());
  }

  @Test
  void placesThatAreNotAmongTheParts() {
    assertDiff(
        "\"ab\"\n  length: 3", "\"ab\"\n  length: 2", Judged.of("ab").by(objectWith("length", 3)));
    assertDiff("[\n  1\n  2\n]", "[\n  1\n]", Judged.of(List.of(1)).by(List.of(1, 2)));
    assertDiff(
        "[\n  [\n    an item equal to 2\n  ]\n]",
        "[\n  [\n  ]\n]",
        Judged.of(List.of(List.of())).by(List.of(arrayWith(2))));
    assertDiff(
        "{\n  1: 1\n}", "{\n  1: 2\n}", Judged.of(Map.of(Year.of(1), 2)).by(Map.of(Year.of(1), 1)));
  }

  @Test
  void twelveEqualPartsAreNotFoldedYet() {
    for (int equal : new int[] {12, 13}) {
      List<Integer> items = new ArrayList<>(Collections.nCopies(equal, 0));
      items.add(1);
      assertEquals(equal == 13, Judged.of(items).by(everyItem(0)).actual().contains("... 9 more"));
    }
  }

  @Test
  void onlyRealDifferencesLightUpInTheDiff() {
    String both =
        """
        Order{
          id: 1
          placed: 2023-11-14T22:13:20Z
          address: Address{city: "Leeds", zip: "LS1"}
          lines: [
            Item{sku: "MUG-2", quantity: 1, price: 6.5}
            Item{
              sku: "TEA-1"
              quantity: 2
              price: PRICE
            }
          ]
          tags: {"env": "test"}
        }
        """;
    assertDiff(
        both.replace("PRICE", "a number within 0.1 of 5"),
        both.replace("PRICE", "9.99"),
        Judged.of(Shop.order(1))
            .by(
                objectWith(
                    "id",
                    a(Long.class),
                    "lines",
                    List.of(anything(), objectWith("price", numberCloseTo(5, 0.1))))));
  }

  @Test
  void equalStretchesAreFolded() {
    List<Integer> numbers = IntStream.range(0, 1000).boxed().toList();
    List<Integer> longer = new ArrayList<>(numbers);
    longer.add(500, -1);
    String both =
        "[\n  0\n  1\n  ... 496 more\n  498\n  499\nHERE  500\n  501\n  ... 496 more\n  998\n  999\n]";
    assertDiff(
        both.replace("HERE", ""), both.replace("HERE", "  -1\n"), Judged.of(longer).by(numbers));
    assertDiff(
        both.replace("HERE", "  -1\n"), both.replace("HERE", ""), Judged.of(numbers).by(longer));
  }

  @Test
  void missingPartsLookAlikesAndTextInTheDiff() {
    assertDiff(
        "{\n  [\"a\"]: 1\n}", "{\n  \"b\": 2\n}", Judged.of(Map.of("b", 2)).by(Map.of("a", 1)));
    assertDiff("8", "8 (a Long, not an Integer)", Judged.of(8L).by(8));
    assertDiff("\"a\nb\"", "\"a\\r\nc\"", Judged.of("a\r\nc").by("a\nb"));
    assertDiff(
        "{\n  Address{\n    city: \"a\"\n    zip: \"c\"\n  }\n}",
        "{\n  Address{\n    city: \"a\"\n    zip: \"b\"\n  }\n}",
        Judged.of(Set.of(new Shop.Address("a", "b"))).by(Set.of(new Shop.Address("a", "c"))));
    assertDiff(
        "Optional[\n  [\n    1\n  ]\n]",
        "Optional[\n  [\n    2\n  ]\n]",
        Judged.of(Optional.of(List.of(2))).by(Optional.of(List.of(1))));
  }

  @Test
  void aValueThatCannotBeReadAgainLeavesTheFindingsAlone() {
    List<Integer> live = new ArrayList<>(List.of(1, 2));
    List<Integer> view = live.subList(0, 2);
    Outcome outcome = Outcome.of(equalTo(List.of(1, 3)).check(view));
    live.clear();
    assertDiff("3", "2", new SideBySide(view, outcome));
  }

  @Test
  void onlyTheItemOfASetThatDiffersLightsUp() {
    assertDiff("{\n  1\n}", "{\n  1\n  2\n}", Judged.of(new TreeSet<>(Set.of(1, 2))).by(Set.of(1)));
  }
}
