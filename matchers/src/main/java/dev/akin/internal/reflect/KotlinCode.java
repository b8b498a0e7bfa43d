package dev.akin.internal.reflect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin's compiler makes of property references and value classes. Kotlin's library is called
 * by name.
 */
public final class KotlinCode {
  private static final String REFERENCE = "kotlin.jvm.internal.PropertyReference1";

  private static final PerClass<Optional<Method>> BOXES =
      new PerClass<>() {
        @Override
        protected Optional<Method> compute(Class<?> type) {
          try {
            for (Method method : Classes.isJdk(type) ? new Method[0] : type.getDeclaredMethods()) {
              if (method.getName().equals("box-impl") && method.trySetAccessible()) {
                return Optional.of(method);
              }
            }
            return Optional.empty();
          } catch (LinkageError e) {
            return Optional.empty();
          }
        }
      };

  private KotlinCode() {}

  /** The one field of a function's class, if it could hold a property reference; else null. */
  static @Nullable Field referenceIn(Class<?> function) {
    List<Field> fields = Classes.fieldsToCopy(function);
    return fields.size() == 1 && fields.get(0).getType().getName().startsWith("kotlin.")
        ? fields.get(0)
        : null;
  }

  /**
   * What a function says about itself if it only wraps a reference such as {@code Cart::note}; else
   * null.
   */
  static @Nullable Lambda propertyOf(Object function, Field field) {
    try {
      Object reference = field.get(function);
      // The getter of an extension property takes a parameter, and reads no field of its own.
      if (reference == null
          || !Classes.inherits(reference.getClass(), REFERENCE)
          || !ask(reference, "getSignature").toString().contains("()")) {
        return null;
      }
      return new Lambda(
          (Class<?>) ask(ask(reference, "getOwner"), "getJClass"),
          ask(reference, "getName").toString());
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  private static Object ask(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  public static boolean isValueClass(Class<?> type) {
    return BOXES.get(type).isPresent();
  }

  /**
   * A property of a value class is stored as what that class wraps. This wraps it again, where the
   * expected value is of the very class that the property is declared with.
   */
  public static @Nullable Object asDeclared(
      Object owner,
      @Nullable Object property,
      @Nullable Object content,
      @Nullable Object expected) {
    Method box =
        expected == null || content == null || expected.getClass() == content.getClass()
            ? null
            : BOXES.get(expected.getClass()).orElse(null);
    if (box == null
        || !(property instanceof String name)
        || !Classes.boxed(box.getParameterTypes()[0]).isInstance(content)) {
      return content;
    }
    String type = "L" + box.getDeclaringClass().getName().replace('$', '.');
    List<String> getters =
        Stream.of(type, type + "?")
            .map(KotlinCode::suffixFor)
            .flatMap(suffix -> Stream.of("get" + name + suffix, name + suffix))
            .toList();
    try {
      return Arrays.stream(owner.getClass().getMethods())
              .anyMatch(method -> getters.stream().anyMatch(method.getName()::equalsIgnoreCase))
          ? box.invoke(null, content)
          : content;
    } catch (ReflectiveOperationException e) {
      return content;
    }
  }

  /** Kotlin ends the name of a getter with a hash of the value class that it returns. */
  private static String suffixFor(String type) {
    try {
      return "-"
          + Base64.getUrlEncoder()
              .withoutPadding()
              .encodeToString(
                  Arrays.copyOf(
                      MessageDigest.getInstance("MD5").digest((":" + type + ";").getBytes(UTF_8)),
                      5));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has MD5", e);
    }
  }
}
