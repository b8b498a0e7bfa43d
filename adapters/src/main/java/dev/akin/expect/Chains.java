package dev.akin.expect;

import dev.akin.internal.failure.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all expectations have in common as objects. */
final class Chains {
  private Chains() {}

  /** Identity, with a warning where {@code equals} was taken for a validator. */
  static boolean areSame(Object expectation, @Nullable Object other) {
    if (!(other instanceof Validators
        || other instanceof CallExpectation
        || other instanceof FutureExpectation
        || other instanceof MockExpectation)) {
      Warnings.raise(
          List.of("equals compares the expectation itself, and checks nothing; write toEqual"));
    }
    return expectation == other;
  }
}
