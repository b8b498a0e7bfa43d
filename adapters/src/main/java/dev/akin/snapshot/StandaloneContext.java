package dev.akin.snapshot;

import dev.akin.internal.snapshot.Recorder;
import dev.akin.internal.snapshot.SnapshotFile;

/** A context that no runner looks after. */
final class StandaloneContext extends Recorder implements TestContext {
  StandaloneContext(Class<?> testClass, String testName) {
    super(testClass, testName, new SnapshotFile(testClass), true);
  }
}
