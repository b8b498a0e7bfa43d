package dev.akin.internal.libraries;

import dev.akin.core.Matcher;
import dev.akin.internal.hamcrest.HamcrestCheck;
import dev.akin.internal.value.LibraryAdapter;
import dev.akin.internal.value.Shape;

/** Lets a Hamcrest matcher stand wherever a value is expected. */
public final class HamcrestMatchers implements LibraryAdapter {
  @Override
  public boolean appliesTo(Class<?> type) {
    // The shape knows a matcher by name, so that other comparisons load nothing of Hamcrest's.
    return Shape.ofClass(type).isMatcher() && !Matcher.class.isAssignableFrom(type);
  }

  @Override
  public Object standIn(Object value) {
    return HamcrestCheck.of((org.hamcrest.Matcher<?>) value);
  }
}
