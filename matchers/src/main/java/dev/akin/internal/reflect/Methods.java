package dev.akin.internal.reflect;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds the instance methods of a class, each through a declaration that Akin may call. */
public final class Methods {
  private Methods() {}

  /** The methods that take nothing and return something, by name. */
  public static Collection<Method> withoutParameters(Class<?> type) {
    return of(
        type,
        m ->
            m.getParameterCount() == 0
                && m.getReturnType() != void.class
                && !m.getName().matches("getClass|hashCode|toString|clone"));
  }

  /** The wanted methods of any visibility (for the JDK, the public ones), sorted by signature. */
  public static Collection<Method> of(Class<?> type, Predicate<Method> wanted) {
    Map<String, Method> found = new TreeMap<>();
    Set<String> callable = new HashSet<>();
    Set<Class<?>> seen = new HashSet<>();
    Deque<Class<?>> owners = new ArrayDeque<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      owners.add(owner);
    }
    for (Class<?> owner = owners.poll(); owner != null; owner = owners.poll()) {
      Arrays.stream(owner.getInterfaces()).filter(seen::add).forEach(owners::add);
      boolean jdk = Classes.isJdk(owner);
      for (Method method : owner.getDeclaredMethods()) {
        int modifiers = method.getModifiers();
        if (Modifier.isStatic(modifiers)
            || method.isSynthetic()
            || (jdk && !Modifier.isPublic(modifiers))
            || !wanted.test(method)) {
          continue;
        }
        String signature = method.getName() + Arrays.toString(method.getParameterTypes());
        if (!callable.contains(signature) && method.trySetAccessible()) {
          callable.add(signature);
          found.put(signature, method);
        } else if (!jdk) {
          // Kept, so that calling it tells the user which package to open.
          found.putIfAbsent(signature, method);
        }
      }
    }
    return found.values();
  }

  /** The member that a method reads, going by its name: "total" for getTotal. */
  public static String memberName(String method) {
    int prefix = method.startsWith("get") ? 3 : method.startsWith("is") ? 2 : 0;
    if (prefix == 0 || method.length() == prefix || !Character.isUpperCase(method.charAt(prefix))) {
      return method;
    }
    String rest = method.substring(prefix);
    return rest.length() > 1 && Character.isUpperCase(rest.charAt(1))
        ? rest
        : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
  }

  /** Whether a class has a public method of this name that takes nothing. */
  public static boolean hasPublic(Class<?> type, String name) {
    for (Method method : type.getMethods()) {
      if (method.getParameterCount() == 0 && method.getName().equals(name)) {
        return true;
      }
    }
    return false;
  }
}
