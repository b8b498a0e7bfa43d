package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.Matchers;
import dev.akin.core.Matcher;
import dev.akin.internal.adapt.HamcrestCheck;
import org.jspecify.annotations.Nullable;

/**
 * Checks on a value. Each validator throws if it fails, and else returns the expectation for the
 * next.
 */
public final class Expectation<T extends @Nullable Object> {
  private final Subject<T> subject;

  Expectation(Subject<T> subject) {
    this.subject = subject;
  }

  /** Inverts the next validator. */
  @CheckReturnValue
  public Expectation<T> not() {
    return new Expectation<>(subject.negate());
  }

  /** Names the value in messages. */
  @CheckReturnValue
  public Expectation<T> named(String name) {
    return new Expectation<>(subject.named(name));
  }

  /** Checks the value against a matcher for its type. */
  public Expectation<T> to(Matcher<? super T> matcher) {
    return new Expectation<>(subject.verify(requireNonNull(matcher, "matcher")));
  }

  /** Checks the value against a Hamcrest matcher for its type. */
  public Expectation<T> to(org.hamcrest.Matcher<? super T> matcher) {
    return new Expectation<>(subject.verify(HamcrestCheck.of(matcher)));
  }

  /** Checks deep equality with a value, which may be or hold matchers. */
  public Expectation<T> toEqual(@Nullable Object expected) {
    return to(Matchers.equalTo(expected));
  }

  /** Checks deep equality without regard to classes. */
  public Expectation<T> toLooseEqual(@Nullable Object expected) {
    return to(Matchers.looselyEqualTo(expected));
  }
}
