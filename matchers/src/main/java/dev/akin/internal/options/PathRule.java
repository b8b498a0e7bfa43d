package dev.akin.internal.options;

import dev.akin.internal.path.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A template's option for the places that a path names.
 *
 * @param steps the path, which is not empty
 * @param action what to do there
 * @param expected the value or matcher to use instead of the sample's, for {@code REPLACE}
 */
public record PathRule(List<Step> steps, Action action, @Nullable Object expected) {
  /** The options that take a path. */
  public enum Action {
    REPLACE,
    IGNORE,
    COMPARE
  }
}
