package dev.akin.expect;

import static dev.akin.Matchers.positiveNumber;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectEventually;
import static dev.akin.mock.Mocks.mockFn;
import static dev.akin.support.Failing.assertFails;
import static dev.akin.support.Failing.assertFailsWith;
import static dev.akin.support.Failing.failureOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.mock.MockFn;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class RetryTest {
  private final FakeClock clock = new FakeClock();

  @Test
  void aLateSampleIsNotTheOneShown() {
    AtomicInteger counter = new AtomicInteger(2);
    Call<Integer> turnsJustAfterTheLast =
        () -> counter.getAndSet(clock.pausesInMillis.size() == 9 ? 3 : 2);
    assertFails(
        "gave up after 0.2s (10 tries)\nvalue differs:\n  expected: 3\n  but was:  2",
        () -> clock.eventually(200, turnsJustAfterTheLast).toEqual(3));
    assertEquals(3, counter.get());
    assertEquals(List.of(1L, 2L, 4L, 8L, 16L, 32L, 50L, 50L, 37L), clock.pausesInMillis);
  }

  @Test
  void aLiveObjectIsShownAsItWasJudged() {
    List<Integer> live = new ArrayList<>();
    clock.duringEachPause = () -> live.add(1);
    AssertionFailedError failure =
        failureOf(
            () ->
                clock
                    .eventually(3, () -> live.size() < 2 ? live : live.subList(9, 9))
                    .named("queue")
                    .toHaveLength(5));
    assertHas(
        "the last try had no verdict: the sample threw IndexOutOfBoundsException",
        failure.getMessage());
    assertHas(
        "queue differs:\n  expected: a value of length 5\n  but was:  of length 1: [1]",
        failure.getMessage());
    assertEquals("[1]", failure.getActual().getValue());
    assertInstanceOf(IndexOutOfBoundsException.class, failure.getCause());
  }

  @Test
  void aSampleThatThrowsBeforeItSettles() {
    AtomicInteger tries = new AtomicInteger();
    clock.eventually(100, () -> 6 / (tries.incrementAndGet() / 3)).toEqual(6);
    assertEquals(3, tries.get());
    assertFails(
        "gave up after 0s (1 try)\nthe last try had no verdict: the sample threw NoSuchElementException: No value present",
        () -> clock.eventually(0, Optional.empty()::orElseThrow).not().toEqual(1));
  }

  @Test
  void oneSampleMustMeetTheWholeChainByOneDeadline() {
    AtomicInteger counter = new AtomicInteger();
    assertFailsWith(
        "expected: a number less than 5",
        () ->
            clock
                .eventually(100, counter::incrementAndGet)
                .toBeGreaterThan(2)
                .toBeLessThan(5)
                .toEqual(9));
    assertEquals(100, clock.pausesInMillis.stream().mapToLong(pause -> pause).sum());
    Iterator<List<Integer>> samples =
        List.<List<Integer>>of(List.of(), List.of(1), List.of(), List.of(2)).iterator();
    clock.eventually(100, samples::next).toHaveFirst().toEqual(2);
  }

  @Test
  void anInterruptEndsTheWaitAndStaysSet() {
    Thread.currentThread().interrupt();
    assertFailsWith(
        "interrupted (1 try) value differs",
        () -> expectEventually(Duration.ofSeconds(Long.MAX_VALUE), () -> 1).toEqual(2));
    assertTrue(Thread.interrupted());
    Retry.Clock interrupted =
        new Retry.Clock() {
          @Override
          public long nanos() {
            return 0;
          }

          @Override
          public void pause(long nanos) throws InterruptedException {
            throw new InterruptedException();
          }
        };
    assertFailsWith(
        "interrupted (1 try)",
        () ->
            new Expectation<>(Subject.sampling(new Retry(Duration.ofDays(1), interrupted), () -> 1))
                .toEqual(2));
    assertTrue(Thread.interrupted());
  }

  @Test
  void theRealClockServesToo() {
    expectEventually(Duration.ofMinutes(1), new AtomicInteger()::incrementAndGet).toEqual(3);
    assertFailsWith(
        "gave up after 0.002s", () -> expectEventually(Duration.ofMillis(2), () -> 1).toEqual(2));
  }

  @Test
  void everyValidatorOnMocks() {
    Map<String, Consumer<MockExpectation>> validators =
        Map.of(
            "expected: a call but was: no calls", MockExpectation::toHaveBeenCalled,
            "expected: 1 call but was: no calls", e -> e.toHaveBeenCalledTimes(1),
            "expected: a count of calls that is a positive number",
                e -> e.toHaveBeenCalledTimes(positiveNumber()),
            "expected: a call with (\"a\") but was: no calls", e -> e.toHaveBeenCalledWith("a"),
            "expected: exactly the calls [(\"a\")] but was: no calls",
                e -> e.toHaveBeenCalledExactlyWith(List.of("a")),
            "expected: enough calls to use every Once answer", MockExpectation::toBeExhausted);
    validators.forEach(
        (words, validator) -> {
          MockFn<Function<String, Integer>> mock = mockFn();
          mock.returnsOnce(1);
          assertFailsWith("mock differs: " + words, () -> validator.accept(expect(mock)));
          validator.accept(expect(mock).not());
          assertFailsWith(
              "gave up after 0s", () -> validator.accept(expect(mock).within(Duration.ZERO)));
          clock.duringEachPause = () -> assertEquals(1, mock.fn().apply("a"));
          validator.accept(expect(mock).within(clock.retry(9)));
          assertFailsWith(
              "but was: 1 call: (\"a\")",
              () -> validator.accept(expect(mock).named("prices").not()));
        });
  }
}
