package dev.akin.internal.jdk;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part of one of the JDK's values, as its public API gives it.
 *
 * @param name empty for the content of an Optional or an atomic, which adds no step to a path
 */
public record ApiPart(String name, Function<Object, @Nullable Object> reader) {
  static <T> ApiPart of(String name, Class<T> owner, Function<T, @Nullable Object> reader) {
    return new ApiPart(name, value -> reader.apply(owner.cast(value)));
  }
}
