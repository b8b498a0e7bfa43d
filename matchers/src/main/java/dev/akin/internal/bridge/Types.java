package dev.akin.internal.bridge;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Generics;
import dev.akin.internal.reflect.Lambda;
import dev.akin.internal.reflect.Methods;
import dev.akin.internal.reflect.PerClass;
import dev.akin.internal.value.Shape;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about classes and their methods. */
public final class Types {
  private Types() {}

  public static String name(Class<?> type) {
    return Classes.name(type);
  }

  public static String noun(Class<?> type) {
    return Classes.noun(type);
  }

  public static Class<?> boxed(Class<?> type) {
    return Classes.boxed(type);
  }

  public static boolean isJdk(Class<?> type) {
    return Classes.isJdk(type);
  }

  public static boolean inherits(Class<?> type, String name) {
    return Classes.inherits(type, name);
  }

  /** Whether it is a matcher, Akin's or Hamcrest's. Asking loads nothing of Hamcrest's. */
  public static boolean isMatcher(Class<?> type) {
    return Shape.ofClass(type).isMatcher();
  }

  /** Whether its values are compared as wholes. */
  public static boolean isLeaf(Class<?> type) {
    return Shape.ofClass(type).kind().isLeaf();
  }

  public static String opensAdvice(Class<?> type, Module akin) {
    return Classes.opensAdvice(type, akin);
  }

  public static Collection<Method> methods(Class<?> type, Predicate<Method> wanted) {
    return Methods.of(type, wanted);
  }

  public static Class<?> erasure(Type type) {
    return Generics.erasure(type);
  }

  public static Type argument(Type type, int index) {
    return Generics.argument(type, index);
  }

  public static Type resolve(Type type, Class<?> face) {
    return Generics.resolve(type, face);
  }

  /** A function of a class that is worked out once for each, and pins no class loader. */
  public static <V> Function<Class<?>, V> cached(Function<Class<?>, V> function) {
    PerClass<V> known =
        new PerClass<>() {
          @Override
          protected V compute(Class<?> type) {
            return function.apply(type);
          }
        };
    return known::get;
  }

  /** What a lambda says of the method that it runs; null for any other object. */
  public static @Nullable SerializedLambda serializedForm(Serializable function) {
    return Lambda.serializedForm(function);
  }
}
