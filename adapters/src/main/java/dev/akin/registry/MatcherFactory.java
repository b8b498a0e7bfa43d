package dev.akin.registry;

import dev.akin.core.Matcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a named matcher from its arguments. */
@FunctionalInterface
public interface MatcherFactory {
  /** Returns the matcher, or throws if the arguments are wrong. */
  Matcher<?> create(List<@Nullable Object> arguments);
}
