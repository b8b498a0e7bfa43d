package dev.akin.expect;

import static dev.akin.expect.Expect.expect;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.akin.support.Launch;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.opentest4j.AssertionFailedError;

class LauncherTest {
  /** Run only from here: Surefire leaves static nested classes alone. */
  static class Sample {
    @Test
    void differs() {
      expect(List.of(1)).toEqual(List.of(2));
    }

    @Test
    void throwsUnexpectedly() {
      expect(() -> Integer.parseInt("x")).toReturn();
    }

    @Test
    void aborts() {
      expect(() -> Assumptions.assumeTrue(false)).toThrow();
    }
  }

  @Test
  void aFailureIsARealTestFailure() {
    TestExecutionSummary summary = Launch.run(Map.of(), selectClass(Sample.class));
    Map<String, Throwable> failures =
        summary.getFailures().stream()
            .collect(
                Collectors.toMap(
                    f -> f.getTestIdentifier().getDisplayName(),
                    TestExecutionSummary.Failure::getException));
    assertEquals(1, summary.getTestsAbortedCount());
    AssertionFailedError differs =
        assertInstanceOf(AssertionFailedError.class, failures.get("differs()"));
    assertEquals(
        List.of("[\n  2\n]", "[\n  1\n]"),
        List.of(differs.getExpected().getValue(), differs.getActual().getValue()));
    assertEquals("differs", differs.getStackTrace()[0].getMethodName());
    Throwable cause = failures.get("throwsUnexpectedly()").getCause();
    assertEquals(
        "forInputString",
        assertInstanceOf(NumberFormatException.class, cause).getStackTrace()[0].getMethodName());
  }
}
