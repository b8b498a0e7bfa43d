package dev.akin.expect;

import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectEventually;
import static dev.akin.expect.Expect.expectTrue;
import static dev.akin.support.Failing.assertFails;
import static dev.akin.support.Failing.assertFailsWith;
import static dev.akin.support.Failing.failureOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.mock.Mocks;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ReasonsTest {
  private static void assertGivesTheReason(Executable check) {
    assertEquals(
        "100% paid\\u001b",
        assertThrows(AssertionError.class, check).getMessage().lines().findFirst().orElseThrow());
  }

  @Test
  void everyKindOfExpectationShowsItOnceOnEachLaterFailure() {
    String why = "100% paid\u001b";
    assertFails(
        "it is paid\ntotal differs:\n  expected: 2\n  but was:  1",
        () -> expect(1).because("it is paid").named("total").toEqual(1).toEqual(2));
    assertGivesTheReason(() -> expect(List.of("a")).because(why).toHaveFirst().not().toEqual("a"));
    assertGivesTheReason(() -> expect(List.of()).because(why).toHaveFirst());
    assertGivesTheReason(() -> expect(() -> 1).because(why).toThrow());
    assertGivesTheReason(() -> expect(() -> 1).because(why).toChangeOnly(() -> 1, Map.of("", 2)));
    assertGivesTheReason(
        () -> expect(new CompletableFuture<>()).because(why).within(Duration.ZERO).resolves());
    assertGivesTheReason(
        () -> expect(Mocks.mockFn(Runnable.class)).because(why).toHaveBeenCalled());
    assertGivesTheReason(() -> expectEventually(Duration.ZERO, () -> 1).because(why).toEqual(2));
    assertEquals("2", failureOf(() -> expect(1).because(why).toEqual(2)).getExpected().getValue());
  }

  @Test
  void aConditionMustBeTrue() {
    expectTrue(() -> true);
    assertFailsWith("false", () -> expectTrue(() -> false));
    assertFailsWith("null", () -> expectTrue(() -> null));
    assertUndecided(
        "the condition threw IOException",
        () ->
            expectTrue(
                () -> {
                  throw new IOException();
                }));
  }
}
