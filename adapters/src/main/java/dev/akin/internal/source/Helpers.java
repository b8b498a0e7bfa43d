package dev.akin.internal.source;

import dev.akin.internal.bridge.Types;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a test from a helper that tests call, whose words for a value say nothing of any one test.
 */
final class Helpers {
  private Helpers() {}

  /** Whether a call site is in a helper, or in a lambda that a helper makes. */
  static boolean include(CallSite site) {
    // javac's lambda$name$0, and Kotlin's name$lambda$0 or name$module
    String own = site.frame().getMethodName();
    String name =
        (own.matches("lambda\\$\\d+") ? makerOf(own, site.type()) : own)
            .replaceFirst("^lambda\\$", "")
            .replaceFirst("\\$.*", "");
    try {
      List<Method> methods =
          Arrays.stream(site.type().getDeclaredMethods())
              .filter(
                  method -> !method.isSynthetic() && plain(method.getName()).equals(plain(name)))
              .toList();
      return methods.isEmpty()
          || !methods.stream().allMatch(method -> isATest(method, name.equals(own) ? site : null));
    } catch (LinkageError e) {
      return true;
    }
  }

  /** Eclipse's compiler only numbers its lambdas, so the class file has to tell whose one is. */
  private static String makerOf(String lambda, Class<?> type) {
    ClassFile compiled = ClassFile.of(type);
    String name = lambda;
    for (int level = 0;
        compiled != null && level < compiled.methods.size() && name.startsWith("lambda$");
        level++) {
      List<ClassFile.Code> makers = compiled.makersOf(name);
      if (makers.size() != 1) {
        break;
      }
      name = makers.get(0).name();
    }
    return name;
  }

  private static String plain(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "_");
  }

  /**
   * One that a runner finds by its annotation, or one that is given nothing and is run from
   * outside.
   */
  private static boolean isATest(Method method, @Nullable CallSite site) {
    if (method.getName().equals("main")
        || Arrays.stream(method.getAnnotations())
            .anyMatch(annotation -> !Types.isJdk(annotation.annotationType()))) {
      return true;
    }
    StackWalker.StackFrame caller = site == null ? null : site.caller();
    return method.getParameterCount() == 0
        && !Modifier.isPrivate(method.getModifiers())
        && (caller == null
            || !caller
                .getDeclaringClass()
                .getNestHost()
                .equals(method.getDeclaringClass().getNestHost()));
  }

  /** Whether a class, or one around or above it, has a method of this name. */
  static boolean canCall(@Nullable Class<?> type, String name) {
    return type != null
        && (Arrays.stream(type.getDeclaredMethods())
                .anyMatch(method -> method.getName().equals(name))
            || canCall(type.getSuperclass(), name)
            || Arrays.stream(type.getInterfaces()).anyMatch(face -> canCall(face, name))
            || (type.getEnclosingClass() != null
                && !type.isAssignableFrom(type.getEnclosingClass())
                && canCall(type.getEnclosingClass(), name)));
  }
}
