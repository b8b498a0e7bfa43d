package dev.akin.internal.options;

import dev.akin.core.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A template's option for the values of a type.
 *
 * @param type the type, boxed
 * @param matcher what they must match, or null to judge them by {@code equals}
 */
public record TypeRule(Class<?> type, @Nullable Matcher<?> matcher) {
  boolean covers(@Nullable Object expected, Class<?> declared) {
    return expected == null ? type.isAssignableFrom(declared) : type.isInstance(expected);
  }
}
