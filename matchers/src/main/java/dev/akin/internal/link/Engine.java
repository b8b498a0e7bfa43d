package dev.akin.internal.link;

import org.jspecify.annotations.Nullable;

/**
 * The service behind the core's static and default methods. It names the core's types only as
 * variables, so that the core can import it and imports still run one way.
 *
 * @param <M> the core's matcher
 * @param <R> the core's result
 */
public interface Engine<M, R> {
  String print(@Nullable Object value);

  R pass();

  R fail(String expected, @Nullable Object actual);

  M and(M first, M second);

  M or(M first, M second);

  M negate(M matcher);

  M describedAs(M matcher, String description);

  void require(M matcher, String name, @Nullable Object value);
}
