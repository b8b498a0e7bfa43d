package dev.akin.junit;

import dev.akin.internal.snapshot.ClassSnapshots;
import dev.akin.internal.snapshot.HeldWrites;
import dev.akin.internal.snapshot.Recorder;
import dev.akin.internal.snapshot.Usage;
import dev.akin.internal.snapshotname.TestRun;
import dev.akin.snapshot.TestContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One run of a test class. It saves when JUnit closes the class's store, wherever the extension was
 * registered.
 */
@SuppressWarnings("deprecation") // before 5.13, JUnit closes only a CloseableResource
final class ClassRun implements AutoCloseable, ExtensionContext.Store.CloseableResource {
  final TestsRun testsRun;
  private final Class<?> testClass;
  private final Usage usage;

  /** Found at the first test, since a {@code @BeforeAll} method may choose the folder. */
  private @Nullable ClassSnapshots snapshots;

  /** By the id of a template, its latest invocation that did not pass. */
  private final Map<String, TestRun> failedTries = new ConcurrentHashMap<>();

  /** What a test is given. */
  static final class Context extends Recorder implements TestContext {
    final DynamicTests dynamicTests;
    private final HeldWrites held = new HeldWrites();
    private final TestRun run;
    private final boolean hadModuleName;

    Context(Class<?> testClass, TestRun run, ClassSnapshots snapshots, boolean hadModuleName) {
      super(testClass, run, snapshots);
      this.hadModuleName = hadModuleName;
      this.run = run;
      this.dynamicTests = new DynamicTests(run);
    }

    @Override
    protected boolean hadModuleName() {
      return hadModuleName;
    }

    @Override
    protected HeldWrites heldWrites() {
      return held;
    }

    @Override
    protected TestRun currentRun() {
      return dynamicTests.current();
    }
  }

  ClassRun(ExtensionContext outermost) {
    this.testClass = outermost.getRequiredTestClass();
    this.usage = Usage.watch(testClass);
    this.testsRun = new TestsRun(outermost);
  }

  synchronized Context start(ExtensionContext test) {
    snapshots = snapshots == null ? ClassSnapshots.savedOnClosing(testClass) : snapshots;
    testsRun.started(test);
    return new Context(
        testClass,
        TestRun.of(
            TestNames.of(test), TestNames.unpositioned(test), failedTries.get(templateOf(test))),
        snapshots,
        TestNames.hadModuleName(test));
  }

  /** An extension that retries a test runs it as a template, and so under a new name each time. */
  void failed(ExtensionContext test, Context context) {
    testsRun.spoil();
    if (!TestNames.hasAnnotation(
        test.getRequiredTestMethod(), "org.junit.jupiter.params.ParameterizedTest")) {
      failedTries.put(templateOf(test), context.run);
    }
  }

  private static String templateOf(ExtensionContext test) {
    return test.getUniqueId().replaceFirst("/\\[test-template-invocation:#\\d+]$", "");
  }

  @Override
  public synchronized void close() {
    usage.stop();

    if (snapshots != null) {
      snapshots.close(
          usage, TestNames.goneFrom(testClass), testsRun::seemsComplete, testsRun::doubt);
    }
  }
}
