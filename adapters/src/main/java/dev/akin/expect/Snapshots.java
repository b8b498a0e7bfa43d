package dev.akin.expect;

import dev.akin.internal.failure.Failures;
import dev.akin.internal.snapshot.StoringCheck;
import org.opentest4j.AssertionFailedError;

/** Runs the validators that may store what they are given. */
final class Snapshots {
  private Snapshots() {}

  /** Under a retry, only a sample taken once the deadline has passed is stored. */
  static Subject verify(Subject subject, StoringCheck check) {
    boolean passed = false;
    try {
      Subject next = subject.isRetried() ? verifyPatiently(subject, check) : store(subject, check);
      passed = true;
      return next;
    } catch (AssertionFailedError failure) {
      throw Failures.endingWith(failure, check.appendix());
    } finally {
      check.ended(passed);
    }
  }

  private static Subject verifyPatiently(Subject subject, StoringCheck check) {
    try {
      return subject.verify(check);
    } catch (AssertionFailedError failure) {
      if (!check.waitsToStore() || Thread.currentThread().isInterrupted()) {
        throw failure;
      }
      return store(subject, check);
    }
  }

  private static Subject store(Subject subject, StoringCheck check) {
    check.allowStoring();
    return subject.verify(check);
  }
}
