package dev.akin.junit;

import dev.akin.internal.bridge.Values;
import dev.akin.internal.snapshot.ModuleNames;
import dev.akin.snapshot.TestContext;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The names under which tests' snapshots are stored, such as {@code Refunds.totals(int,
 * TestContext)[2]}.
 */
final class TestNames {
  private static final Pattern INVOCATION = Pattern.compile(":#([0-9]+)]");
  private static final Pattern NAME =
      Pattern.compile("([\\p{javaJavaIdentifierPart}.]++(?:\\([^()]*+\\))?+)(?:\\[[0-9]++])*+");

  private TestNames() {}

  /** From the code alone, so that no display name, argument or order of running changes it. */
  static String of(ExtensionContext test) {
    return unpositioned(test) + textOf(positionOf(test));
  }

  /** The name that all invocations of a test share. */
  static String unpositioned(ExtensionContext test) {
    List<Class<?>> classes = new ArrayList<>();
    for (ExtensionContext level = test; level != null; level = level.getParent().orElse(null)) {
      level
          .getTestClass()
          .filter(type -> !classes.contains(type))
          .ifPresent(type -> classes.add(0, type));
    }
    return classes.stream()
            .skip(1)
            .map(type -> type.getSimpleName() + ".")
            .collect(Collectors.joining())
        + of(test.getRequiredTestMethod());
  }

  static int[] positionOf(ExtensionContext test) {
    return INVOCATION
        .matcher(test.getUniqueId())
        .results()
        .mapToInt(number -> Integer.parseInt(number.group(1)))
        .toArray();
  }

  static String textOf(int[] position) {
    return Arrays.stream(position)
        .mapToObj(index -> "[" + index + "]")
        .collect(Collectors.joining());
  }

  static boolean isFactory(ExtensionContext test) {
    return test.getTestMethod().isPresent()
        && hasAnnotation(test.getRequiredTestMethod(), "org.junit.jupiter.api.TestFactory");
  }

  /** Whether a method has an annotation, itself or through its other annotations. */
  static boolean hasAnnotation(Method method, String name) {
    Set<Class<?>> seen = new HashSet<>();
    Deque<AnnotatedElement> open = new ArrayDeque<>(List.of(method));
    for (AnnotatedElement next = open.poll(); next != null; next = open.poll()) {
      Arrays.stream(next.getAnnotations())
          .map(Annotation::annotationType)
          .filter(seen::add)
          .forEach(open::add);
    }
    return seen.stream().anyMatch(type -> type.getName().equals(name));
  }

  /** The names of the tests of a class and its inner classes, without positions. */
  static Set<String> testsOf(Class<?> testClass) {
    Map<String, Boolean> isTest = new HashMap<>();
    // The first declaration is the one that overrides the others.
    collect(
        testClass,
        "",
        new HashSet<>(),
        (nesting, method) -> {
          if (!method.isSynthetic()) {
            isTest.putIfAbsent(
                nesting + of(method),
                hasAnnotation(method, "org.junit.platform.commons.annotation.Testable"));
          }
        });
    isTest.values().removeIf(test -> !test);
    return isTest.keySet();
  }

  private static String of(Method method) {
    Class<?>[] parameters = method.getParameterTypes();
    if (parameters.length == 1 && parameters[0] == TestContext.class) {
      return nameOf(method);
    }
    return nameOf(method)
        + Arrays.stream(parameters)
            .map(TestNames::typeName)
            .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Kotlin adds its module's name to an {@code internal} function's, as in {@code totals$shop}. */
  private static String nameOf(Method method) {
    String name = method.getName();
    String declared = name.substring(0, Math.max(0, name.lastIndexOf('$')));
    return !declared.isEmpty()
            && !method.isSynthetic()
            && kotlinNamesOf(method.getDeclaringClass()).contains(declared)
            && Arrays.stream(method.getDeclaringClass().getDeclaredMethods())
                .noneMatch(
                    other ->
                        other.getName().equals(declared)
                            && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
        ? declared
        : name;
  }

  /** The names in a class's Kotlin source, which its metadata lists; none for a Java class. */
  private static List<String> kotlinNamesOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredAnnotations())
        .filter(mark -> mark.annotationType().getName().equals("kotlin.Metadata"))
        .flatMap(mark -> Arrays.stream((String[]) Values.call(mark, "kotlin.Metadata", "d2")))
        .toList();
  }

  /** Whether version 0.2.0 stored a test's snapshots under a name with its module's name in it. */
  static boolean hadModuleName(ExtensionContext test) {
    return !nameOf(test.getRequiredTestMethod()).equals(test.getRequiredTestMethod().getName());
  }

  /** Short where no overload could have another type of that name. */
  private static String typeName(Class<?> type) {
    return (type == TestContext.class || type.getPackageName().equals("java.lang"))
        ? type.getSimpleName()
        : type.getTypeName();
  }

  /**
   * Tells the names that are those of a method, and that no method of a class or its inner classes
   * has.
   */
  static Predicate<String> goneFrom(Class<?> testClass) {
    Set<String> present = new HashSet<>();
    return name -> {
      if (present.isEmpty()) {
        collect(
            testClass,
            "",
            new HashSet<>(),
            (nesting, method) ->
                Collections.addAll(present, nesting + of(method), nesting + method.getName()));
      }
      java.util.regex.Matcher parts = NAME.matcher(name);
      return parts.matches()
          && !present.contains(parts.group(1))
          && !present.contains(ModuleNames.without(parts.group(1)));
    };
  }

  private static void collect(
      Class<?> type, String nesting, Set<Class<?>> enclosing, BiConsumer<String, Method> names) {
    if (!enclosing.add(type)) {
      return;
    }
    Deque<Class<?>> owners = new ArrayDeque<>(List.of(type));
    for (Class<?> owner = owners.poll(); owner != null; owner = owners.poll()) {
      Collections.addAll(owners, owner.getInterfaces());
      Optional.ofNullable(owner.getSuperclass()).ifPresent(owners::add);
      for (Method method : owner.getDeclaredMethods()) {
        names.accept(nesting, method);
      }
      Arrays.stream(owner.getDeclaredClasses())
          .filter(inner -> !Modifier.isStatic(inner.getModifiers()))
          .forEach(
              inner -> collect(inner, nesting + inner.getSimpleName() + ".", enclosing, names));
    }
    enclosing.remove(type);
  }
}
