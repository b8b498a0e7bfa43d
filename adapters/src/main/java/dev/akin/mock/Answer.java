package dev.akin.mock;

import org.jspecify.annotations.Nullable;

/** What a mock function does with one call. */
interface Answer {
  @Nullable Object to(@Nullable Object[] arguments) throws Throwable;
}
