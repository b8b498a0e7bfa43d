package dev.akin.internal.json;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A placeholder's argument that has strings in it which spell other placeholders. They are that
 * only where a matcher is taken.
 *
 * @param plain the argument as it was written
 * @param withMatchers gives it with those strings as what they spell
 */
public record TextOrMatcher(@Nullable Object plain, Supplier<@Nullable Object> withMatchers) {
  public static @Nullable Object resolve(@Nullable Object argument, boolean takesMatchers) {
    return argument instanceof TextOrMatcher either
        ? (takesMatchers ? either.withMatchers.get() : either.plain)
        : argument;
  }
}
