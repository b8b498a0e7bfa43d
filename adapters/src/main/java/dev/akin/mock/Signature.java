package dev.akin.mock;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Printer;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Words;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A functional interface: its one method, and what that can return and throw. */
final class Signature {
  private static final String ELSEWHERE =
      "; mock it with Mockito, and use matchers there through MockitoAdapter.matching";

  final Class<?> type;
  final Method method;
  private final Type returns;

  Signature(Class<?> type) {
    if (!type.isInterface()) {
      throw new IllegalArgumentException(
          Types.name(type) + " is a class, not a functional interface" + ELSEWHERE);
    }
    List<Method> methods = abstractMethods(type);
    if (methods.size() != 1) {
      throw new IllegalArgumentException(
          Types.name(type) + " has " + methods.size() + " abstract methods, not one" + ELSEWHERE);
    }
    this.type = type;
    this.method = methods.get(0);
    this.returns = Types.resolve(method.getGenericReturnType(), type);
    method.trySetAccessible();
  }

  static Signature implementedBy(Class<?> implementation) {
    List<Class<?>> faces =
        Stream.<Class<?>>iterate(implementation, Objects::nonNull, Class::getSuperclass)
            .flatMap(owner -> Arrays.stream(owner.getInterfaces()))
            .distinct()
            .filter(face -> abstractMethods(face).size() == 1)
            .toList();
    if (faces.size() != 1) {
      throw new IllegalArgumentException(
          Types.name(implementation)
              + " implements "
              + faces.size()
              + " functional interfaces, not one; call mockFn(Type.class).executes(...), or"
              + ELSEWHERE.substring(1));
    }
    return new Signature(faces.get(0));
  }

  /** Those that differ once generics are filled in, each with its narrowest return type. */
  private static List<Method> abstractMethods(Class<?> type) {
    Map<List<?>, Method> distinct = new HashMap<>();
    for (Method method : type.getMethods()) {
      boolean ofObject =
          Arrays.stream(Object.class.getMethods())
              .anyMatch(
                  own ->
                      own.getName().equals(method.getName())
                          && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
      if (Modifier.isAbstract(method.getModifiers()) && !ofObject) {
        List<?> parameters = parametersOf(method, type);
        distinct.merge(
            List.of(method.getName(), parameters),
            method,
            (a, b) -> a.getReturnType().isAssignableFrom(b.getReturnType()) ? b : a);
      }
    }
    return List.copyOf(distinct.values());
  }

  static List<Class<?>> parametersOf(Method method, Class<?> face) {
    return Arrays.stream(method.getGenericParameterTypes())
        .<Class<?>>map(parameter -> Types.erasure(Types.resolve(parameter, face)))
        .toList();
  }

  boolean isVoid() {
    return returns == void.class;
  }

  void requireReturnable(@Nullable Object value) {
    Class<?> wanted = Types.erasure(returns);
    if (value == null
        ? (wanted.isPrimitive() && !isVoid())
        : !Types.boxed(wanted).isInstance(value)) {
      throw refusal("return " + describe(value), "it returns " + wanted.getSimpleName());
    }
  }

  void requireThrowable(Throwable error) {
    boolean declared =
        Arrays.stream(method.getGenericExceptionTypes())
            .anyMatch(thrown -> Types.erasure(Types.resolve(thrown, type)).isInstance(error));
    if (!(requireNonNull(error, "error") instanceof RuntimeException
        || error instanceof Error
        || declared)) {
      throw refusal(
          "throw " + Types.noun(error.getClass()), "it does not declare that checked exception");
    }
  }

  /** Refuses unless the method can return a future, and one of this value. */
  void requireFutureOf(@Nullable Object value) {
    Class<?> wanted = Types.erasure(returns);
    Class<?> content = Types.erasure(Types.resolve(Types.argument(returns, 0), type));
    if (!wanted.isAssignableFrom(CompletableFuture.class)) {
      throw refusal("return a future", "it returns " + wanted.getSimpleName());
    } else if (value != null && !content.isInstance(value)) {
      throw refusal("resolve to " + describe(value), "its future holds " + Types.noun(content));
    }
  }

  void requireArgumentCount(int count) {
    int declared = method.getParameterCount();
    if (method.isVarArgs() ? count < declared - 1 : count != declared) {
      throw refusal("be given " + Words.count(count, "argument"), "it takes " + declared);
    }
  }

  private static String describe(@Nullable Object value) {
    return Printer.print(value) + (value == null ? "" : ", " + Types.noun(value.getClass()));
  }

  private IllegalArgumentException refusal(String what, String why) {
    return new IllegalArgumentException(this + " cannot " + what + ": " + why);
  }

  @Override
  public String toString() {
    return Types.name(type) + "." + method.getName();
  }
}
