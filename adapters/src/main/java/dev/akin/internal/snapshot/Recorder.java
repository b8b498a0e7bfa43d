package dev.akin.internal.snapshot;

import dev.akin.internal.bridge.Words;
import dev.akin.internal.snapshotname.TestRun;
import org.jspecify.annotations.Nullable;

/** What stands behind a {@code TestContext}: a test, and its class's snapshots. */
public class Recorder {
  final ClassSnapshots snapshots;
  private final Class<?> testClass;
  private final TestRun run;

  protected Recorder(Class<?> testClass, TestRun run, ClassSnapshots snapshots) {
    this.testClass = testClass;
    this.run = run;
    this.snapshots = snapshots;
  }

  public final Class<?> testClass() {
    return testClass;
  }

  public final String testName() {
    return run.name;
  }

  /** Whether its snapshots may be stored under a name that {@link ModuleNames} finds. */
  protected boolean hadModuleName() {
    return false;
  }

  /** The test that a snapshot on this thread belongs to. */
  protected TestRun currentRun() {
    return run;
  }

  @Override
  public final String toString() {
    return testClass.getSimpleName() + "." + Words.visible(run.name);
  }

  /** Null where nothing will say how the test ended. */
  protected @Nullable HeldWrites heldWrites() {
    return null;
  }
}
