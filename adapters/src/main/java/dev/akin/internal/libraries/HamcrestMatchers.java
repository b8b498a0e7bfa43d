package dev.akin.internal.libraries;

import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.hamcrest.HamcrestCheck;

/** Lets a Hamcrest matcher stand wherever a value is expected. */
public final class HamcrestMatchers extends Library {
  @Override
  public boolean appliesTo(Class<?> type) {
    // The shape knows a matcher by name, so that other comparisons load nothing of Hamcrest's.
    return Types.isMatcher(type) && !Matcher.class.isAssignableFrom(type);
  }

  @Override
  public Object standIn(Object value) {
    return HamcrestCheck.of((org.hamcrest.Matcher<?>) value);
  }

  @Override
  public Object standInOfFormat(int format, Object value) {
    return standIn(value);
  }
}
