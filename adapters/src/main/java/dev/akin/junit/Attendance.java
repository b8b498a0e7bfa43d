package dev.akin.junit;

import dev.akin.internal.bridge.Types;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Tells whether every test of a class has run and passed. Where there is doubt, it has not. */
final class Attendance {
  private final Class<?> testClass;
  private final Set<String> ran = ConcurrentHashMap.newKeySet();
  private final Set<ExtensionContext> containers = ConcurrentHashMap.newKeySet();
  private volatile boolean spoilt;

  Attendance(Class<?> testClass) {
    this.testClass = testClass;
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

  boolean isComplete() {
    return !spoilt
        && !ran.isEmpty()
        && ran.containsAll(TestNames.testsOf(testClass))
        && containers.stream()
            .allMatch(
                level -> level.getExecutionException().isEmpty() && runsEveryInvocation(level));
  }

  /**
   * An IDE can run one row of a parameterized test. JUnit tells no extension so, and the rows left
   * out would look like rows that are gone, so its own filter is asked.
   */
  static boolean runsEveryInvocation(ExtensionContext container) {
    if (container.getTestMethod().isEmpty()) {
      return !container.getUniqueId().contains("class-template:"); // whose filter does not tell
    }
    try {
      Object descriptor = call(container, "getTestDescriptor");
      Object filter = call(descriptor, "getDynamicDescendantFilter");
      Object id = call(descriptor, "getUniqueId");
      Object absent =
          id.getClass()
              .getMethod("append", String.class, String.class)
              .invoke(id, "akin", "absent");
      Method test =
          Types.methods(
                  filter.getClass(),
                  method ->
                      method.getName().equals("test")
                          && method.getParameterTypes()[0] != Object.class)
              .iterator()
              .next();
      return (boolean)
          test.invoke(
              filter,
              Arrays.copyOf(new Object[] {absent, Integer.MAX_VALUE}, test.getParameterCount()));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return false;
    }
  }

  private static Object call(Object target, String name) throws ReflectiveOperationException {
    return Types.methods(
            target.getClass(),
            method -> method.getName().equals(name) && method.getParameterCount() == 0)
        .iterator()
        .next()
        .invoke(target);
  }
}
