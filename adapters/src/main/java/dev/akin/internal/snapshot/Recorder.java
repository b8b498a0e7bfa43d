package dev.akin.internal.snapshot;

import dev.akin.core.Matcher;
import dev.akin.internal.bridge.SnapshotWriter;
import dev.akin.internal.bridge.Words;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Numbers one test's snapshots, and makes the check for each. */
public class Recorder {
  private final Class<?> testClass;
  private final String testName;
  private final SnapshotFile file;
  private final boolean savesAtOnce;
  private final AtomicInteger taken = new AtomicInteger();

  protected Recorder(Class<?> testClass, String testName, SnapshotFile file, boolean savesAtOnce) {
    this.testClass = testClass;
    this.testName = testName;
    this.file = file;
    this.savesAtOnce = savesAtOnce;
  }

  public final Class<?> testClass() {
    return testClass;
  }

  public final String testName() {
    return testName;
  }

  /**
   * The check for the test's next snapshot.
   *
   * @param mayWrite false for a negated check, which must never store what it is to differ from
   */
  public final Matcher<Object> next(Map<String, ?> masks, boolean mayWrite) {
    SnapshotWriter parsed = new SnapshotWriter(masks);
    return new SnapshotCheck(
        file, new Key(testName, taken.incrementAndGet()), parsed, mayWrite, savesAtOnce);
  }

  @Override
  public final String toString() {
    return testClass.getSimpleName() + "." + Words.visible(testName);
  }
}
