package dev.akin.hamcrest;

import dev.akin.core.Matcher;
import dev.akin.core.Result;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.chain.ChainValue;
import dev.akin.internal.failure.Failures;
import dev.akin.internal.failure.Warnings;
import dev.akin.internal.hamcrest.AkinHamcrestMatcher;
import dev.akin.internal.hamcrest.DescriptionReader;
import dev.akin.internal.hamcrest.HamcrestCheck;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** What {@link AkinAssert} does with each kind of matcher. */
final class Assertions {
  private Assertions() {}

  static void hamcrest(
      @Nullable String reason, @Nullable Object actual, org.hamcrest.Matcher<?> matcher) {
    if (matcher instanceof AkinHamcrestMatcher) {
      akin(reason, actual, HamcrestCheck.of(matcher));
      return;
    }
    boolean holds = matcher.matches(actual);
    // What equals the actual value is no stray matcher.
    if (holds && matcher.getClass() == org.hamcrest.core.IsEqual.class) {
      return;
    }
    DescriptionReader look = DescriptionReader.at(matcher);
    look.requireNoStrayMatcher(actual);
    if (!holds) {
      throw failure(
          reason,
          actual,
          look.isEquality()
              ? Checks.unequal(look.value(), actual)
              : ((HamcrestCheck<?>) HamcrestCheck.of(matcher)).rejection(actual));
    }
  }

  static void akin(@Nullable String reason, @Nullable Object actual, Matcher<?> matcher) {
    Result result = Checks.run(matcher, actual);
    if (!result.passed()) {
      throw failure(reason, actual, result);
    }
    Warnings.raise(result.warnings());
  }

  private static AssertionFailedError failure(
      @Nullable String reason, @Nullable Object actual, Result result) {
    return Failures.at(
        ChainValue.of(actual),
        null,
        result,
        reason == null || reason.isEmpty() ? "" : Words.visible(Words.cut(reason, 300)) + "\n");
  }
}
