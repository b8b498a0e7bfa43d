package dev.akin.core;

import dev.akin.internal.bridge.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/** A typed member of an object, waiting for what is expected of it. Not for users to implement. */
@CheckReturnValue
public interface Property<T, V extends @Nullable Object> {
  /** Returns a matcher for objects whose member is deeply equal to a value. */
  PropertyMatcher<T> is(@Nullable V value);

  /** Returns a matcher for objects whose member meets a matcher. */
  PropertyMatcher<T> is(Matcher<? super V> matcher);
}
