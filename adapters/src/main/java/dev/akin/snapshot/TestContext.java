package dev.akin.snapshot;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.setup.SameVersion;

/**
 * Says which test a snapshot belongs to, and numbers that test's snapshots from 1. Get one from
 * {@code AkinExtension} or from {@link #of}; do not implement it.
 */
public interface TestContext {
  /** Returns a context for a runner other than JUnit Jupiter. It writes each snapshot at once. */
  static TestContext of(Class<?> testClass, String testName) {
    SameVersion.require();
    return new StandaloneContext(
        requireNonNull(testClass, "testClass"), requireNonNull(testName, "testName"));
  }

  /** Returns the name that the test's snapshots are stored under. */
  String testName();

  /** Returns the class whose snapshot file holds them: for a nested test, the outermost. */
  Class<?> testClass();
}
