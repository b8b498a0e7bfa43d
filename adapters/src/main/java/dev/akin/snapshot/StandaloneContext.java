package dev.akin.snapshot;

import dev.akin.internal.snapshot.ClassSnapshots;
import dev.akin.internal.snapshot.Recorder;
import dev.akin.internal.snapshotname.TestRun;

/** A context that no runner looks after. */
final class StandaloneContext extends Recorder implements TestContext {
  StandaloneContext(Class<?> testClass, String testName) {
    super(testClass, TestRun.of(testName, testName, null), ClassSnapshots.savedAtOnce(testClass));
  }
}
