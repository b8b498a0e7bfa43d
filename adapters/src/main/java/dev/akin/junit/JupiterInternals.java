package dev.akin.junit;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.bridge.Types;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * What JUnit knows about a run and tells no extension. It is read by reflection, so on the module
 * path, or in a version that is laid out otherwise, a question may have no answer.
 */
final class JupiterInternals {
  private JupiterInternals() {}

  /**
   * Whether no row or dynamic test of a method is filtered out, as when an IDE runs one of them.
   * Empty where that cannot be read.
   */
  static Optional<Boolean> runsEveryInvocation(ExtensionContext method) {
    try {
      Object descriptor = call(method, "getTestDescriptor");
      Object filter = call(descriptor, "getDynamicDescendantFilter");
      Object id = call(descriptor, "getUniqueId");
      Object absent =
          id.getClass()
              .getMethod("append", String.class, String.class)
              .invoke(id, "akin", "absent");
      Method test =
          Types.methods(
                  filter.getClass(),
                  each ->
                      each.getName().equals("test") && each.getParameterTypes()[0] != Object.class)
              .iterator()
              .next();
      return Optional.of(
          (boolean)
              test.invoke(
                  filter,
                  Arrays.copyOf(
                      new Object[] {absent, Integer.MAX_VALUE}, test.getParameterCount())));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /**
   * The unique ids of all that fails or is skipped from now on, or null if they cannot be had. Only
   * a listener hears of a source of rows or a container of dynamic tests that fails half-way. A jar
   * that registers one has it loaded into every build, so this joins the listeners of the run.
   */
  static @Nullable Set<String> watchFailures(ExtensionContext context) {
    try {
      Object listener = field(context, "engineExecutionListener").get(context);
      Field next = field(listener, "delegate");
      synchronized (listener) {
        Object delegate = next.get(listener);
        if (Proxy.isProxyClass(delegate.getClass())
            && Proxy.getInvocationHandler(delegate) instanceof Relay joined) {
          return joined.failed;
        }
        Relay relay = new Relay(delegate, ConcurrentHashMap.newKeySet());
        next.set(
            listener,
            Proxy.newProxyInstance(
                next.getType().getClassLoader(), new Class<?>[] {next.getType()}, relay));
        return relay.failed;
      }
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null;
    }
  }

  /** Passes every event on to the run's own listeners, and notes what did not pass. */
  private record Relay(Object delegate, Set<String> failed) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object proxy, Method event, Object[] arguments)
        throws Throwable {
      if (event.getName().equals("executionSkipped")
          || (event.getName().equals("executionFinished")
              && !call(arguments[1], "getStatus").toString().equals("SUCCESSFUL"))) {
        failed.add(call(arguments[0], "getUniqueId").toString());
      }
      try {
        return event.invoke(delegate, arguments);
      } catch (InvocationTargetException e) {
        throw requireNonNull(e.getCause());
      }
    }
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name) && field.trySetAccessible()) {
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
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
