package dev.akin.hamcrest;

import dev.akin.core.Matcher;
import dev.akin.internal.hamcrest.AkinHamcrestMatcher;
import dev.akin.internal.hamcrest.HamcrestCheck;
import dev.akin.internal.setup.SameVersion;
import org.jspecify.annotations.Nullable;

/**
 * Converts matchers between Akin and Hamcrest. Inside an expected value, a Hamcrest matcher needs
 * no conversion.
 */
public final class HamcrestAdapter {
  static {
    SameVersion.require();
  }

  private HamcrestAdapter() {}

  /**
   * Returns a matcher for {@code assertThat} and all else that takes Hamcrest's: {@code
   * hasItem(asHamcrest(m))}.
   */
  @SuppressWarnings("unchecked") // a matcher takes any object; its type only guides the compiler
  public static <T extends @Nullable Object> org.hamcrest.Matcher<T> asHamcrest(
      Matcher<? super T> matcher) {
    return matcher instanceof HamcrestCheck<?> theirs
        ? (org.hamcrest.Matcher<T>) theirs.original()
        : new AkinHamcrestMatcher<>(matcher);
  }

  /**
   * Returns a Hamcrest matcher as Akin's, for {@code and}, {@code allOf} and the like. A round trip
   * unwraps.
   */
  @SuppressWarnings("unchecked") // a matcher takes any object; its type only guides the compiler
  public static <T extends @Nullable Object> Matcher<T> fromHamcrest(
      org.hamcrest.Matcher<? super T> matcher) {
    return (Matcher<T>) HamcrestCheck.of(matcher);
  }
}
