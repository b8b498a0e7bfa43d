package dev.akin.junit;

import dev.akin.internal.snapshot.ClassSnapshots;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Tells whether every test of a class has run and passed, or why that is not known. */
final class TestsRun {
  private final Class<?> testClass;
  private final Set<String> ran = ConcurrentHashMap.newKeySet();
  private final Set<ExtensionContext> containers = ConcurrentHashMap.newKeySet();
  private volatile boolean spoilt;

  /** Only a run that deletes snapshots needs to hear of failures from JUnit's own listeners. */
  private final boolean prunes = ClassSnapshots.prunesUnused();

  private final @Nullable Set<String> failures;
  private final String classId;

  TestsRun(ExtensionContext outermost) {
    this.testClass = outermost.getRequiredTestClass();
    this.classId = outermost.getUniqueId();
    this.failures = prunes ? JupiterInternals.watchFailures(outermost) : null;
  }

  void started(ExtensionContext test) {
    ran.add(TestNames.unpositioned(test));
    for (ExtensionContext level = test;
        level != null && level.getTestClass().isPresent();
        level = level.getParent().orElse(null)) {
      if (!level.equals(test) || TestNames.isFactory(test)) {
        containers.add(level);
      }
    }
  }

  /** Hears of a test that failed, was aborted or was skipped. */
  void spoil() {
    spoilt = true;
  }

  /** Whether no test is known to have failed or to have been left out. */
  boolean seemsComplete() {
    return !spoilt
        && !ran.isEmpty()
        && ran.containsAll(TestNames.testsOf(testClass))
        && (failures == null || failures.stream().noneMatch(id -> id.startsWith(classId)))
        && containers.stream()
            .allMatch(
                level ->
                    level.getExecutionException().isEmpty()
                        && (level.getTestMethod().isEmpty()
                            || JupiterInternals.runsEveryInvocation(level).orElse(true)));
  }

  /** Why a test may have been left out unseen; null if none can have been. */
  @Nullable String doubt() {
    for (ExtensionContext level : containers) {
      if (level.getUniqueId().contains("class-template:")) {
        return "JUnit does not tell whether every row of a @ParameterizedClass has run";
      } else if (level.getTestMethod().isPresent()
          && (JupiterInternals.runsEveryInvocation(level).isEmpty()
              || (prunes && failures == null))) {
        return "JUnit does not tell whether every row or dynamic test of "
            + level.getRequiredTestMethod().getName()
            + " has run"
            + (level.getClass().getModule().isNamed()
                ? "; run it on the class path, as Surefire does with -Dsurefire.useModulePath=false"
                : "");
      }
    }
    return null;
  }
}
