package dev.akin.core;

import dev.akin.internal.link.Engine;
import java.util.ServiceLoader;

/** Finds the engine on first use. */
final class Link {
  static final Engine<Matcher<?>, Result> ENGINE = load();

  private Link() {}

  @SuppressWarnings("unchecked") // the one provider, in this jar, has these type arguments
  private static Engine<Matcher<?>, Result> load() {
    return ServiceLoader.load(Engine.class, Link.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "akin-matchers was repackaged without its META-INF/services folder"));
  }

  @SuppressWarnings("unchecked") // a matcher takes any object; its type only guides the compiler
  static <T> Matcher<T> typed(Matcher<?> matcher) {
    return (Matcher<T>) matcher;
  }
}
