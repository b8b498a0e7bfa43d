package dev.akin.internal.reflect;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Questions about a class. */
public final class Classes {
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  private static final PerClass<Boolean> WRITTEN_EQUALS =
      new PerClass<>() {
        @Override
        protected Boolean compute(Class<?> type) {
          return Arrays.stream(type.getDeclaredMethods())
              .anyMatch(
                  method ->
                      method.getName().equals("equals")
                          && !Modifier.isFinal(method.getModifiers()));
        }
      };

  private Classes() {}

  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == PLATFORM;
  }

  /** Whether a class is, extends or implements a type that Akin knows only by name. */
  public static boolean inherits(@Nullable Class<?> type, String name) {
    return supertype(type, name) != null;
  }

  /** The class or interface with this name among a class and its supertypes, or null. */
  public static @Nullable Class<?> supertype(@Nullable Class<?> type, String name) {
    if (type == null || type.getName().equals(name)) {
      return type;
    }
    for (Class<?> face : type.getInterfaces()) {
      Class<?> found = supertype(face, name);
      if (found != null) {
        return found;
      }
    }
    return supertype(type.getSuperclass(), name);
  }

  /** A class, and all that it extends or implements. */
  public static Set<Class<?>> supertypes(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
    for (Class<?> face : type.getInterfaces()) {
      all.addAll(supertypes(face));
    }
    if (type.getSuperclass() != null) {
      all.addAll(supertypes(type.getSuperclass()));
    }
    return all;
  }

  /** Every field that a copy of an object needs, as far as reflection may read it. */
  public static List<Field> fieldsToCopy(Class<?> type) {
    List<Field> all = new ArrayList<>();
    for (Class<?> owner = type; !isJdk(owner); owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          all.add(field);
        }
      }
    }
    return all;
  }

  /** Whether code outside its module may name a class. */
  public static boolean isExported(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName());
  }

  public static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  /** A short name that is the same on every run, for generated classes too. */
  public static String name(Class<?> type) {
    Class<?>[] faces = type.getInterfaces();
    if (type.isHidden() || Proxy.isProxyClass(type) || type.isAnonymousClass()) {
      Class<?> parent = faces.length > 0 ? faces[0] : type.getSuperclass();
      return parent == null ? type.getName() : name(parent);
    }
    if (isJdk(type)
        ? !Modifier.isPublic(type.getModifiers())
        : type.getName().startsWith("dev.akin.internal.standin.Compact")) {
      // Nobody knows a List.of(1) as a List12.
      for (Class<?> known :
          List.of(List.class, Set.class, Map.class, Collection.class, Path.class)) {
        if (known.isAssignableFrom(type)) {
          return known.getSimpleName();
        }
      }
    }
    return type.getSimpleName();
  }

  /** The name with its article: "a Long", "an Integer". */
  public static String noun(Class<?> type) {
    String name = name(type);
    return (name.matches("(?s)([AEIOaeio]|U[a-z](?<!Us)).*") ? "an " : "a ") + name;
  }

  /** The class whose version of one of Object's public methods a class has. */
  public static Class<?> declarerOf(Class<?> type, String method, Class<?>... parameters) {
    try {
      return type.getMethod(method, parameters).getDeclaringClass();
    } catch (NoSuchMethodException e) {
      return Object.class;
    }
  }

  /** How to let Akin read a class on the module path. */
  public static String opensAdvice(Class<?> type) {
    return opensAdvice(type, Classes.class.getModule());
  }

  /** How to let one of Akin's modules read a class. */
  public static String opensAdvice(Class<?> type, Module akin) {
    return name(type)
        + " is closed to reflection; add \"opens "
        + type.getPackageName()
        + (akin.isNamed() ? " to " + akin.getName() : "")
        + ";\" to the module-info.java of "
        + type.getModule().getName();
  }

  /** An object that no constructor has touched, made as deserialization makes one. */
  public static Object allocate(Class<?> type) throws ReflectiveOperationException {
    AtomicReference<Constructor<?>> known = Allocators.KNOWN.get(type);
    if (known.get() == null) {
      Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
      known.set(
          (Constructor<?>)
              factory
                  .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                  .invoke(
                      factory.getMethod("getReflectionFactory").invoke(null),
                      type,
                      Object.class.getConstructor()));
    }
    return requireNonNull(known.get()).newInstance();
  }

  /**
   * Making an allocator generates a class, so each is kept. Apart, so that a first check loads none
   * of this.
   */
  private static final class Allocators {
    static final PerClass<AtomicReference<Constructor<?>>> KNOWN =
        new PerClass<>() {
          @Override
          protected AtomicReference<Constructor<?>> compute(Class<?> type) {
            return new AtomicReference<>();
          }
        };
  }

  /** Whether a record has an equals in its source: the one that a compiler makes is final. */
  public static boolean hasAWrittenEquals(Class<?> type) {
    return WRITTEN_EQUALS.get(type);
  }
}
