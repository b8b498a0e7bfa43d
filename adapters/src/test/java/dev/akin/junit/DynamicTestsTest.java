package dev.akin.junit;

import static dev.akin.contract.Texts.assertUndecided;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.akin.internal.snapshotname.TestRun;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** Which test a snapshot belongs to, by the thread that takes it. */
class DynamicTestsTest {
  private final TestRun factory = TestRun.of("all", "all", null);
  private final DynamicTests tests = new DynamicTests(factory);

  private void asTest(int position, Runnable code) {
    assertDoesNotThrow(
        () ->
            tests.run(
                new int[] {position},
                false,
                () -> {
                  code.run();
                  return null;
                }));
  }

  /** Asks from a thread that no test has started, as one of a shared pool. */
  private TestRun currentOfAStranger() throws Throwable {
    FutureTask<TestRun> question = new FutureTask<>(tests::current);
    new Thread(null, question, "stranger", 0, false).start();
    try {
      return question.get();
    } catch (ExecutionException e) {
      throw e.getCause();
    }
  }

  @Test
  void whileNoTestRunsItIsTheFactory() throws Throwable {
    asTest(1, () -> assertNotSame(factory, tests.current()));
    assertSame(factory, tests.current());
    assertSame(factory, currentOfAStranger());
  }

  @Test
  void anyThreadWorksForTheOneTestThatRuns() {
    asTest(1, () -> assertSame(tests.current(), assertDoesNotThrow(this::currentOfAStranger)));
  }

  @Test
  void amongSeveralOnlyATestsOwnThreadIsSure() {
    asTest(
        1,
        () -> {
          TestRun first = tests.current();
          asTest(
              2,
              () -> {
                assertNotSame(first, tests.current());
                assertUndecided("several dynamic tests are running", this::currentOfAStranger);
              });
          assertSame(first, tests.current());
        });
  }
}
