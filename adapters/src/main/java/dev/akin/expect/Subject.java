package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.adapt.Failures;
import dev.akin.internal.checks.Not;
import dev.akin.internal.verdict.Check;
import dev.akin.internal.verdict.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The value that a chain of checks is about, with its name and whether the next check is negated.
 */
record Subject<T extends @Nullable Object>(T value, String name, boolean negated) {
  static <T extends @Nullable Object> Subject<T> of(T value) {
    return new Subject<>(value, "value", false);
  }

  Subject<T> negate() {
    return new Subject<>(value, name, !negated);
  }

  Subject<T> named(String newName) {
    return new Subject<>(value, requireNonNull(newName, "name"), negated);
  }

  Subject<T> verify(Matcher<?> matcher) {
    Outcome outcome = (negated ? new Not(matcher) : Check.of(matcher)).check(value);
    if (!outcome.passed()) {
      throw Failures.of(name, "", value, outcome);
    }
    return negated ? negate() : this;
  }
}
