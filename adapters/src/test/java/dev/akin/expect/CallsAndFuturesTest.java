package dev.akin.expect;

import static dev.akin.Matchers.sameAs;
import static dev.akin.Matchers.stringEndingWith;
import static dev.akin.Matchers.stringStartingWith;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertNeeds;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectAll;
import static dev.akin.support.Failing.assertFails;
import static dev.akin.support.Failing.assertFailsWith;
import static dev.akin.support.Failing.failureOf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

@SuppressWarnings("StaticAssignmentOfThrowable") // its identity is what the tests follow
class CallsAndFuturesTest {
  private static final IOException DISK = new IOException("disk full");

  private static int fail() throws IOException {
    throw DISK;
  }

  @Test
  void everyFormOfToThrow() {
    CallExpectation<Integer> call = expect(CallsAndFuturesTest::fail);
    FutureExpectation<Object> future = expect(CompletableFuture.failedFuture(DISK));
    List.of(
            call.toThrow(),
            call.toThrow(IOException.class),
            call.toThrow("disk"),
            call.toThrow(Pattern.compile("d.sk")),
            call.toThrow(stringEndingWith("full")),
            call.toThrow(Exception.class, "full"),
            call.toThrow(sameAs(DISK)),
            future.toBeRejected(),
            future.toBeRejected(IOException.class),
            future.toBeRejected("disk"),
            future.toBeRejected(Pattern.compile("d.sk")),
            future.toBeRejected(stringEndingWith("full")),
            future.toBeRejected(Exception.class, "full"),
            future.toBeRejected(sameAs(DISK)))
        .forEach(error -> error.toBe(DISK));
    call.not().toThrow(IllegalStateException.class);
    call.not().toThrow("net");
    call.not().toThrow(Pattern.compile("^full"));
    call.not().toReturn();
    future.not().toBeRejected(stringStartingWith("full"));
    future.not().resolves();
  }

  @Test
  void whatCallsSay() {
    assertFails(
        "call differs:\n  expected: a call that throws an error\n  but was:  a call that returned 1",
        () -> expect(() -> 1).toThrow());
    assertFailsWith(
        "save differs: message expected: text containing \"net\" but was: \"disk full\"",
        () -> expect(() -> fail()).named("save").toThrow("net"));
    assertFailsWith(
        "expected: an Error but was: IOException: disk full note: thrown at",
        () -> expect(() -> fail()).toThrow(Error.class));
    assertFailsWith(
        "expected: not a call that throws an IOException but was: a call that threw IOException",
        () -> expect(() -> fail()).not().toThrow(IOException.class));
    assertFailsWith(
        "expected: a call that returns but was: a call that threw",
        () -> expect(() -> fail()).toReturn());
    assertFailsWith(
        "expected: a future rejected with an error but was: a future that resolved to 1",
        () -> expect(CompletableFuture.completedFuture(1)).toBeRejected());
    assertFailsWith(
        "job differs: expected: a future that resolves but was: a future rejected with IOException",
        () -> expect(CompletableFuture.failedFuture(DISK)).named("job").resolves());
  }

  @Test
  void anUnexpectedErrorIsTheCause() {
    CallExpectation<Integer> call = expect(() -> fail());
    for (Executable check :
        List.<Executable>of(
            call::toReturn,
            () -> call.not().toThrow(),
            () -> call.toThrow("net"),
            () -> call.toThrow().toBeNull())) {
      assertSame(DISK, failureOf(check).getCause());
    }
  }

  @Test
  void theCallRunsOnce() {
    AtomicInteger runs = new AtomicInteger();
    CallExpectation<Integer> call = expect(runs::incrementAndGet);
    call.not().toThrow();
    call.toReturn().toEqual(1);
    expect(() -> runs.set(7)).toReturn().toBeNull();
    assertEquals(7, runs.get());
  }

  @Test
  void anAbortOrOutOfMemoryIsNeverSwallowed() {
    for (Throwable fatal : List.of(new TestAbortedException(), new OutOfMemoryError())) {
      Action action =
          () -> {
            throw fatal;
          };
      Call<Object> call =
          () -> {
            throw fatal;
          };
      List<Executable> checks =
          List.of(
              () -> expect(action).toThrow(),
              () -> expect(action).not().toThrow(IOException.class),
              () -> expect(action).not().toReturn(),
              () -> expectAll(action, () -> fail()),
              () -> new FakeClock().eventually(9, call).toBeNull(),
              () -> expect(CompletableFuture.failedFuture(fatal)).toBeRejected());
      checks.forEach(check -> assertSame(fatal, assertThrows(Throwable.class, check)));
      Throwable afterAFailure =
          assertThrows(Throwable.class, () -> expectAll(() -> fail(), action));
      assertArrayEquals(
          fatal instanceof Error ? new Object[] {DISK} : new Object[] {DISK, fatal},
          afterAFailure.getSuppressed());
      expect(action).toThrow(fatal.getClass());
    }
  }

  @Test
  void futuresThatWrapTheirCauseOrAreCancelled() {
    FutureTask<Object> task = new FutureTask<>(() -> CompletableFuture.failedFuture(DISK).get());
    task.run();
    expect(task).toBeRejected().toBe(DISK);
    expect(CompletableFuture.failedStage(DISK).thenApply(value -> value)).toBeRejected().toBe(DISK);
    CompletableFuture<Object> cancelled = new CompletableFuture<>();
    cancelled.cancel(false);
    expect(cancelled).toBeRejected(CancellationException.class);
    expect(CompletableFuture.supplyAsync(() -> "done")).resolves().toMatch("done");
  }

  @Test
  void aFutureThatNeverEndsFailsUnderNotToo() {
    FutureExpectation<Object> never = expect(new CompletableFuture<>()).within(Duration.ZERO);
    assertFails("the future did not end within 0s", never::resolves);
    assertFails("the future did not end within 0s", () -> never.not().toBeRejected());
    assertRefused("timeout is negative", () -> never.within(Duration.ofNanos(-1)).resolves());
    Thread.currentThread().interrupt();
    assertFailsWith("interrupted", () -> never.within(Duration.ofDays(1)).resolves());
    assertTrue(Thread.interrupted());
  }

  @Test
  void expectAllRunsEveryBlock() {
    expectAll(() -> expect(1).toEqual(1));
    MultipleFailuresError all =
        assertThrows(
            MultipleFailuresError.class,
            () -> expectAll(() -> expect(1).toEqual(2), () -> expect(1).toEqual(1), () -> fail()));
    assertEquals(2, all.getFailures().size());
    assertEquals(all.getFailures(), List.of(all.getSuppressed()));
    assertHas("disk full", all.getMessage());
    assertEquals(getClass().getName(), all.getStackTrace()[0].getClassName());
  }

  @Test
  void expectAllRefusesANullBlockBeforeItRunsAnyAndKeepsAnInterrupt() {
    AtomicInteger runs = new AtomicInteger();
    assertNeeds("blocks holds a null", () -> expectAll(runs::incrementAndGet, null));
    assertEquals(0, runs.get());
    assertThrows(
        MultipleFailuresError.class,
        () ->
            expectAll(
                () -> {
                  throw new InterruptedException();
                }));
    assertTrue(Thread.interrupted());
  }

  @Test
  void aRejectionIsUnwrappedHoweverOftenItWasWrapped() {
    IOException cause = new IOException();
    CompletableFuture<Object> future =
        CompletableFuture.failedFuture(new ExecutionException(new CompletionException(cause)));
    assertDoesNotThrow(() -> expect(future).toBeRejected().toBe(cause));
  }
}
