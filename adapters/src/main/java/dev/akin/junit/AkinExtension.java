package dev.akin.junit;

import dev.akin.internal.setup.SameVersion;
import dev.akin.snapshot.TestContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestWatcher;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Gives each test a {@link TestContext} parameter, and writes a class's snapshots once, when the
 * class is done. It runs on JUnit Jupiter 5 and 6.
 */
public final class AkinExtension
    implements BeforeAllCallback,
        BeforeEachCallback,
        AfterEachCallback,
        InvocationInterceptor,
        ParameterResolver,
        TestWatcher {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(AkinExtension.class);

  static {
    SameVersion.require();
  }

  /** Makes the extension; JUnit does, for {@code @ExtendWith(AkinExtension.class)}. */
  public AkinExtension() {}

  @Override
  public void beforeAll(ExtensionContext testClass) {
    classRunOf(testClass); // so that it hears of what a @BeforeAll method uses
  }

  @Override
  public void beforeEach(ExtensionContext test) {
    contextOf(test); // so that a class is pruned even if no test in it takes a snapshot any more
  }

  @Override
  public void afterEach(ExtensionContext test) {
    if (test.getExecutionException().isPresent()) {
      classRunOf(test).failed(test, contextOf(test));
    } else {
      contextOf(test).heldWrites().release();
    }
  }

  @Override
  public void interceptDynamicTest(
      Invocation<Void> test, DynamicTestInvocationContext invocation, ExtensionContext context)
      throws Throwable {
    ExtensionContext factory = context;
    while (factory.getTestMethod().isEmpty()
        || factory.getUniqueId().matches("(?s).*/\\[dynamic-[^/]*")) {
      factory = factory.getParent().orElseThrow();
    }
    int[] position = TestNames.positionOf(context);
    try {
      contextOf(factory)
          .dynamicTests
          .run(
              Arrays.copyOfRange(position, TestNames.positionOf(factory).length, position.length),
              !isConcurrent(context) && JupiterInternals.runsEveryInvocation(factory).orElse(false),
              test);
    } catch (Throwable failure) {
      classRunOf(factory).testsRun.spoil();
      contextOf(factory).heldWrites().drop();
      throw failure;
    }
  }

  @Override
  public void testDisabled(ExtensionContext test, Optional<String> reason) {
    classRunOf(test).testsRun.spoil();
  }

  @Override
  public void testAborted(ExtensionContext test, @Nullable Throwable cause) {
    classRunOf(test).testsRun.spoil();
  }

  @Override
  public void testFailed(ExtensionContext test, @Nullable Throwable cause) {
    classRunOf(test).testsRun.spoil();
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == TestContext.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "a TestContext belongs to one test; take it in the test method, or in @BeforeEach or @AfterEach");
    }
    return contextOf(context);
  }

  private static boolean isConcurrent(ExtensionContext test) {
    return test.getExecutionMode() == ExecutionMode.CONCURRENT
        && test.getConfigurationParameter("junit.jupiter.execution.parallel.enabled")
            .map(Boolean::parseBoolean)
            .orElse(false);
  }

  private static ClassRun.Context contextOf(ExtensionContext test) {
    ClassRun run = classRunOf(test);
    return stored(test, ClassRun.Context.class, () -> run.start(test));
  }

  private static ClassRun classRunOf(ExtensionContext test) {
    ExtensionContext outermost = test;
    for (ExtensionContext level = test;
        level != null && level.getTestClass().isPresent();
        level = level.getParent().orElse(null)) {
      outermost = level;
    }
    ExtensionContext testClass = outermost;
    return stored(testClass, ClassRun.class, () -> new ClassRun(testClass));
  }

  /** By get and put, which alone are the same in JUnit 5 and 6. */
  private static <V> V stored(ExtensionContext owner, Class<V> type, Supplier<V> create) {
    ExtensionContext.Store store = owner.getStore(NAMESPACE);
    Object key = List.of(type, owner.getUniqueId());
    synchronized (owner) {
      V value = store.get(key, type);
      if (value == null) {
        value = create.get();
        store.put(key, value);
      }
      return value;
    }
  }
}
