package dev.akin.expect;

import org.jspecify.annotations.Nullable;

/** Checks on a value of any type. */
public final class Expectation<T extends @Nullable Object>
    extends Validators<T, @Nullable Object, Expectation<T>> {
  Expectation(Subject subject) {
    super(subject);
  }

  @Override
  Expectation<T> on(Subject next) {
    return next == subject ? this : new Expectation<>(next);
  }
}
