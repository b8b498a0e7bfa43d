package dev.akin.junit;

import dev.akin.internal.setup.SameVersion;
import dev.akin.internal.snapshot.Recorder;
import dev.akin.internal.snapshot.SnapshotFile;
import dev.akin.snapshot.TestContext;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives each test a {@link TestContext} parameter, and writes a class's snapshots once, when the
 * class is done. It runs on JUnit Jupiter 5 and 6.
 */
public final class AkinExtension implements BeforeEachCallback, ParameterResolver {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(AkinExtension.class);

  static {
    SameVersion.require();
  }

  /** Makes the extension; JUnit does, for {@code @ExtendWith(AkinExtension.class)}. */
  public AkinExtension() {}

  @Override
  public void beforeEach(ExtensionContext test) {
    contextOf(test); // so that a class is pruned even if no test in it takes a snapshot any more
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

  private static Context contextOf(ExtensionContext test) {
    ExtensionContext outermost = test;
    for (ExtensionContext level = test;
        level != null && level.getTestClass().isPresent();
        level = level.getParent().orElse(null)) {
      outermost = level;
    }
    Class<?> testClass = outermost.getRequiredTestClass();
    Saving saving = stored(outermost, Saving.class, () -> new Saving(testClass));
    return stored(
        test, Context.class, () -> new Context(testClass, TestNames.of(test), saving.file));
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

  private static final class Context extends Recorder implements TestContext {
    Context(Class<?> testClass, String testName, SnapshotFile file) {
      super(testClass, testName, file, false);
    }
  }

  /** Saves when JUnit closes the class's store, wherever the extension was registered. */
  @SuppressWarnings("deprecation") // before 5.13, JUnit closes only a CloseableResource
  private static final class Saving
      implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    private final Class<?> testClass;
    private final SnapshotFile file;

    Saving(Class<?> testClass) {
      this.testClass = testClass;
      this.file = new SnapshotFile(testClass);
    }

    @Override
    public void close() {
      file.save(TestNames.goneFrom(testClass));
    }
  }
}
