package dev.akin.expect;

import org.jspecify.annotations.Nullable;

/** Code that returns a value, and may throw. */
@FunctionalInterface
public interface Call<R extends @Nullable Object> {
  /** Runs the code. */
  R call() throws Throwable;
}
