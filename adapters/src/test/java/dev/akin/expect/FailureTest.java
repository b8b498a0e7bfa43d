package dev.akin.expect;

import static dev.akin.Matchers.anyOf;
import static dev.akin.Matchers.objectWith;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFails;
import static dev.akin.support.Failing.failureOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.contract.Shop;
import dev.akin.core.Matcher;
import dev.akin.core.Result;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** What a failure gives to a person and to an IDE. */
class FailureTest {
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
    expect(1).not().toEqual(2L).toLooseEqual(1L).not().not().to(org.hamcrest.Matchers.is(1));
    assertFails(
        "value differs:\n  expected: not 1\n  but was:  1",
        () -> expect(1).not().toEqual(2).not().toEqual(1));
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
