package dev.akin.internal.overloads;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Types;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A method chosen for some arguments at run time, much as the compiler would choose it. */
public final class Overload {
  private static final List<Class<?>> WIDENING =
      List.of(Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);

  private final Method method;
  private final @Nullable Object[] arguments;

  private Overload(Method method, @Nullable Object[] arguments) {
    this.method = method;
    this.arguments = arguments;
  }

  /** The most specific of the methods that take the arguments, or null if none does. */
  public static @Nullable Overload choose(Collection<Method> methods, List<?> arguments) {
    for (boolean spread : new boolean[] {false, true}) {
      Method best = null;
      for (Method method : methods) {
        if (takes(method, arguments, spread)
            && (best == null || isMoreSpecific(method, best, arguments.size(), spread))) {
          best = method;
        }
      }
      if (best != null) {
        return new Overload(best, spread ? packed(best, arguments) : arguments.toArray());
      }
    }
    return null;
  }

  /** Throws if the method is in a package that its module keeps closed. */
  public void requireAccess() {
    if (!method.trySetAccessible()) {
      throw new CheckException(
          Types.opensAdvice(method.getDeclaringClass(), Overload.class.getModule()));
    }
  }

  /** Calls the method, and throws what it throws. */
  public @Nullable Object invoke(@Nullable Object target) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private static boolean takes(Method method, List<?> arguments, boolean spread) {
    int count = method.getParameterCount();
    if (spread
        ? (!method.isVarArgs() || arguments.size() < count - 1)
        : arguments.size() != count) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Class<?> type = parameter(method, i, spread);
      Object argument = arguments.get(i);
      // A null in the place of varargs is one item, not the array.
      boolean nullable = !type.isPrimitive() && (spread || !method.isVarArgs() || i < count - 1);
      if (argument == null ? !nullable : !fits(argument.getClass(), type)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isMoreSpecific(Method one, Method other, int count, boolean spread) {
    return IntStream.range(0, count)
        .allMatch(i -> fits(Types.boxed(parameter(one, i, spread)), parameter(other, i, spread)));
  }

  private static boolean fits(Class<?> given, Class<?> wanted) {
    int from = WIDENING.indexOf(given);
    return Types.boxed(wanted).isAssignableFrom(given)
        || (wanted.isPrimitive() && from >= 0 && from < WIDENING.indexOf(Types.boxed(wanted)));
  }

  private static Class<?> parameter(Method method, int index, boolean spread) {
    Class<?>[] types = method.getParameterTypes();
    return (spread && index >= types.length - 1)
        ? types[types.length - 1].getComponentType()
        : types[index];
  }

  private static @Nullable Object[] packed(Method method, List<?> arguments) {
    int fixed = method.getParameterCount() - 1;
    Object rest =
        java.lang.reflect.Array.newInstance(
            parameter(method, fixed, true), arguments.size() - fixed);
    for (int i = fixed; i < arguments.size(); i++) {
      java.lang.reflect.Array.set(rest, i - fixed, arguments.get(i));
    }
    @Nullable Object[] all = Arrays.copyOf(arguments.toArray(), fixed + 1, Object[].class);
    all[fixed] = rest;
    return all;
  }
}
