package dev.akin.internal.libraries;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.guard.Undecided;
import dev.akin.internal.reflect.Classes;
import java.util.Arrays;
import java.util.Objects;

/**
 * A public type of a library that Akin does not depend on, known only by its name.
 *
 * @param name the binary name
 */
public record LibraryType(String name) {
  boolean isSupertypeOf(Class<?> type) {
    return Classes.inherits(type, name);
  }

  /** Calls one of the type's methods, none of which returns null. */
  public Object call(Object target, String method, Object... arguments) {
    Class<?>[] parameters = Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new);
    try {
      return requireNonNull(Classes.supertype(target.getClass(), name))
          .getMethod(method, parameters)
          .invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw Undecided.because(method + "()", Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  boolean is(Object target, String method, Object... arguments) {
    return (boolean) call(target, method, arguments);
  }
}
