package dev.akin.internal.guard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.reflect.Classes;
import org.jspecify.annotations.Nullable;

/** Calls a method of a type that Akin knows only by name, as its module or jar may be absent. */
public final class Calling {
  private Calling() {}

  /**
   * Calls a method as a public supertype of the target declares it; what it throws is no verdict.
   */
  public static @Nullable Object method(
      Object target, String type, String method, Object... arguments) {
    Class<?>[] parameters = new Class<?>[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      parameters[i] = arguments[i].getClass();
    }
    try {
      return requireNonNull(Classes.supertype(target.getClass(), type))
          .getMethod(method, parameters)
          .invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw Undecided.because(method + "()", requireNonNullElse(e.getCause(), e));
    }
  }
}
