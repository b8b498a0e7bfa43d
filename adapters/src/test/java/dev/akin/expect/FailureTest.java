package dev.akin.expect;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anyOf;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFails;
import static dev.akin.support.Failing.failureOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.contract.Shop;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;

/** What a failure gives to a person and to an IDE. */
class FailureTest {
  private static void assertDiff(String expected, String actual, Executable check) {
    AssertionFailedError failure = failureOf(check);
    assertEquals(expected.stripTrailing(), failure.getExpected().getValue());
    assertEquals(actual.stripTrailing(), failure.getActual().getValue());
  }

  @Test
  void aNamedValue() {
    assertFails(
        """
        order differs:

          address.city
            expected: "York"
            but was:  "Leeds"
        """,
        () -> expect(Shop.order(1)).named("order").toEqual(Shop.order(1, "York", 9.99)));
  }

  @Test
  void notInvertsTheNextValidatorOnly() {
    expect(1).not().toEqual(1L).toLooseEqual(1L).not().not().to(org.hamcrest.Matchers.is(1));
    assertFails(
        "value differs:\n  expected: not 1\n  but was:  1",
        () -> expect(1).not().toEqual(2).not().toEqual(1));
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
        () ->
            expect(Shop.order(1))
                .to(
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
        both.replace("HERE", ""),
        both.replace("HERE", "  -1\n"),
        () -> expect(longer).toEqual(numbers));
    assertDiff(
        both.replace("HERE", "  -1\n"),
        both.replace("HERE", ""),
        () -> expect(numbers).toEqual(longer));
  }

  @Test
  void missingPartsLookAlikesAndTextInTheDiff() {
    assertDiff(
        "{\n  [\"a\"]: 1\n}",
        "{\n  \"b\": 2\n}",
        () -> expect(Map.of("b", 2)).toEqual(Map.of("a", 1)));
    assertDiff("8", "8 (a Long, not an Integer)", () -> expect(8L).toEqual(8));
    assertDiff("\"a\nb\"", "\"a\\r\nc\"", () -> expect("a\r\nc").toEqual("a\nb"));
    assertDiff(
        "{\n  Address{\n    city: \"a\"\n    zip: \"c\"\n  }\n}",
        "{\n  Address{\n    city: \"a\"\n    zip: \"b\"\n  }\n}",
        () ->
            expect(Set.of(new Shop.Address("a", "b"))).toEqual(Set.of(new Shop.Address("a", "c"))));
    assertDiff(
        "Optional[\n  [\n    1\n  ]\n]",
        "Optional[\n  [\n    2\n  ]\n]",
        () -> expect(Optional.of(List.of(2))).toEqual(Optional.of(List.of(1))));
  }

  @Test
  void theStackTraceStartsAtTheUsersLine() {
    assertEquals(
        getClass().getName(),
        failureOf(() -> expect(1).toEqual(2)).getStackTrace()[0].getClassName());
  }

  @Test
  void aFailingAssertionRunsItsCheckOnce() {
    AtomicInteger runs = new AtomicInteger();
    Matcher<Object> counting =
        new Matcher<>() {
          @Override
          public Result check(Object actual) {
            return Result.fail("run " + runs.incrementAndGet(), actual);
          }

          @Override
          public String description() {
            return "a counted check";
          }
        };
    failureOf(
        () ->
            expect(Map.of("a", List.of(1)))
                .toEqual(objectWith("a", List.of(anyOf(counting).describedAs("x")))));
    assertEquals(1, runs.get());
  }

  @Test
  void colourComesOnlyWhenAskedFor() {
    System.setProperty("akin.color", "true");
    try {
      assertFails(
          "value differs:\n  expected: \u001b[32m2\u001b[0m\n  but was:  \u001b[31m1\u001b[0m",
          () -> expect(1).toEqual(2));
    } finally {
      System.clearProperty("akin.color");
    }
  }
}
