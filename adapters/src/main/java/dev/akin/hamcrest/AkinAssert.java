package dev.akin.hamcrest;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.failure.Failures;
import dev.akin.internal.setup.SameVersion;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * Hamcrest's {@code assertThat} with Akin's failures. A suite needs only to import this in place of
 * {@code org.hamcrest.MatcherAssert}. The verdict of a Hamcrest matcher is Hamcrest's own, unless
 * it has taken one of Akin's matchers for a plain value, which is a {@link CheckException}.
 */
public final class AkinAssert {
  static {
    SameVersion.require();
  }

  private AkinAssert() {}

  /** Checks a value against a Hamcrest matcher. */
  public static <T extends @Nullable Object> void assertThat(
      T actual, org.hamcrest.Matcher<? super T> matcher) {
    assertThat("", actual, matcher);
  }

  /** Checks a value against a Hamcrest matcher, and opens a failure with a reason. */
  public static <T extends @Nullable Object> void assertThat(
      String reason, T actual, org.hamcrest.Matcher<? super T> matcher) {
    Assertions.hamcrest(reason, actual, matcher);
  }

  /** Checks a value against one of Akin's matchers. */
  public static <T extends @Nullable Object> void assertThat(T actual, Matcher<? super T> matcher) {
    assertThat("", actual, matcher);
  }

  /** Checks a value against one of Akin's matchers, and opens a failure with a reason. */
  public static <T extends @Nullable Object> void assertThat(
      String reason, T actual, Matcher<? super T> matcher) {
    Assertions.akin(reason, actual, matcher);
  }

  /** Fails with a reason unless a condition holds. */
  public static void assertThat(String reason, boolean assertion) {
    if (!assertion) {
      throw Failures.fromCaller(new AssertionFailedError(reason));
    }
  }
}
