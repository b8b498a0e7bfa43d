package dev.akin.internal.hamcrest;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.core.Printer;
import dev.akin.core.Result;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.failure.Warnings;
import org.jspecify.annotations.Nullable;

/** One of our matchers as one of Hamcrest's. */
public final class AkinHamcrestMatcher<T> extends org.hamcrest.BaseMatcher<T> {
  private final Matcher<?> matcher;
  private final transient LastFailure last = new LastFailure();

  public AkinHamcrestMatcher(Matcher<?> matcher) {
    this.matcher = requireNonNull(matcher, "matcher");
  }

  Matcher<?> matcher() {
    return matcher;
  }

  @Override
  public boolean matches(@Nullable Object actual) {
    Result result = last.judge(matcher, actual);
    Warnings.raise(result.warnings());
    return result.passed();
  }

  @Override
  public void describeMismatch(@Nullable Object actual, org.hamcrest.Description description) {
    if (!last.isAbout(actual)) {
      last.judge(matcher, actual);
    }
    String failure = last.text();
    description.appendText(failure == null ? "was " + Printer.print(actual) : failure);
  }

  @Override
  public void describeTo(org.hamcrest.Description description) {
    description.appendText(Words.visible(matcher.description()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AkinHamcrestMatcher<?> that && matcher.equals(that.matcher);
  }

  @Override
  public int hashCode() {
    return matcher.hashCode();
  }
}
