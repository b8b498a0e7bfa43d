package dev.akin.internal.libraries;

import dev.akin.internal.bridge.Values;

/**
 * A public type of a library that Akin does not depend on, known only by its name.
 *
 * @param name the binary name
 */
public record LibraryType(String name) {
  Object call(Object target, String method, Object... arguments) {
    return Values.call(target, name, method, arguments);
  }

  boolean is(Object target, String method, Object... arguments) {
    return (boolean) call(target, method, arguments);
  }
}
