package dev.akin.registry;

import java.util.Map;

/** A jar's named matchers. Register an implementation with {@link java.util.ServiceLoader}. */
public interface MatcherProvider {
  /** Returns the factories by name; a name is a Java identifier. */
  Map<String, MatcherFactory> matchers();
}
