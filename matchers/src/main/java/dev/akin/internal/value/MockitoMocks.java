package dev.akin.internal.value;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.guard.Calling;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.standin.Identity;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells Mockito's mocks from real objects. Mockito takes a second to start, so it is asked only
 * once the user has made a mock, and then only about objects of the classes that it has mocked.
 */
final class MockitoMocks {
  /** Mockito loads this package as it makes its first mock. */
  private static final String SIGN_OF_A_MOCK = "org.mockito.internal.handler";

  static final String GENERATED = "$MockitoMock$";
  private static final ClassLoader[] LOADERS = loaders();

  private static volatile boolean started;

  private MockitoMocks() {}

  private static ClassLoader[] loaders() {
    List<ClassLoader> chain = new ArrayList<>();
    for (ClassLoader loader = MockitoMocks.class.getClassLoader();
        loader != null && loader != ClassLoader.getPlatformClassLoader();
        loader = loader.getParent()) {
      chain.add(loader);
    }
    return chain.toArray(new ClassLoader[0]);
  }

  static boolean isStarted() {
    for (int i = 0; !started && i < LOADERS.length; i++) {
      if (LOADERS[i].getDefinedPackage(SIGN_OF_A_MOCK) != null) {
        started = true;
      }
    }
    return started;
  }

  /** Whether some object of a class could be a mock. Mockito must have started. */
  static boolean mayInclude(Class<?> type) {
    return Asking.hasRewritten(type) || type.getName().contains(GENERATED);
  }

  /**
   * An identity for a mock; a spy, which has the state of a real object, and any other value as it
   * is.
   */
  static Object standIn(Object value) {
    Object details = Asking.details(value);
    if (!(boolean) Asking.ask(details, "MockingDetails", "isMock")) {
      return value;
    }
    Object settings = Asking.ask(details, "MockingDetails", "getMockCreationSettings");
    String type = "org.mockito.mock.MockCreationSettings";
    boolean hasState =
        (boolean) Asking.ask(details, "MockingDetails", "isSpy")
            && (Calling.method(settings, type, "getSpiedInstance") != null
                || Boolean.TRUE.equals(Calling.method(settings, type, "isUsingConstructor")));
    return hasState
        ? asOfItsOwnClass(value)
        : new Identity(
            value,
            "a mock of "
                + Classes.name(
                    (Class<?>) requireNonNull(Calling.method(settings, type, "getTypeToMock"))));
  }

  /**
   * A spy of a generated subclass as an object of the class that it spies on, where its fields are
   * all of it.
   */
  private static Object asOfItsOwnClass(Object spy) {
    Class<?> type = spy.getClass().getSuperclass();
    if (!spy.getClass().getName().contains(GENERATED)
        || !Shape.ofClass(type).hasOnlyOwnState()
        || Modifier.isAbstract(type.getModifiers())) {
      return spy;
    }
    try {
      Object plain = Classes.allocate(type);
      for (Field field : Classes.fieldsToCopy(type)) {
        field.set(plain, field.get(spy));
      }
      return plain;
    } catch (ReflectiveOperationException e) {
      throw Undecided.because("reading a spy", e);
    }
  }

  /** Apart, so that it is linked only once Mockito runs. */
  private static final class Asking {
    private static final MethodHandle REWRITTEN = rewritten();

    static Object ask(Object target, String type, String method) {
      return requireNonNull(Calling.method(target, "org.mockito." + type, method));
    }

    static Object details(Object value) {
      try {
        return Class.forName("org.mockito.Mockito")
            .getMethod("mockingDetails", Object.class)
            .invoke(null, value);
      } catch (ReflectiveOperationException e) {
        throw Undecided.because("Mockito", requireNonNullElse(e.getCause(), e));
      }
    }

    static boolean hasRewritten(Class<?> type) {
      try {
        return (boolean) REWRITTEN.invokeExact((Object) type);
      } catch (Throwable e) {
        throw Undecided.because("Mockito", e);
      }
    }

    /**
     * The test in Mockito's own set of classes. Where that is out of reach, any class may be in it.
     */
    private static MethodHandle rewritten() {
      try {
        Object holder =
            Class.forName("org.mockito.internal.configuration.plugins.Plugins")
                .getMethod("getMockMaker")
                .invoke(null);
        for (String name :
            List.of(
                "inlineDelegateByteBuddyMockMaker",
                "bytecodeGenerator",
                "bytecodeGenerator",
                "mocked")) {
          Field field = holder.getClass().getDeclaredField(name);
          field.setAccessible(true);
          holder = field.get(holder);
        }
        return MethodHandles.publicLookup()
            .unreflect(holder.getClass().getMethod("contains", Object.class))
            .bindTo(holder);
      } catch (ReflectiveOperationException | RuntimeException e) {
        return MethodHandles.dropArguments(
            MethodHandles.constant(boolean.class, true), 0, Object.class);
      }
    }
  }
}
