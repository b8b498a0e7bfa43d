package dev.akin.internal.options;

import dev.akin.internal.path.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A template's option for the places that a path names.
 *
 * @param steps the path
 * @param action what to do there
 * @param expected for {@code REPLACE}, a value or a matcher; for {@code DERIVE}, a {@link TypeRule}
 */
public record PathRule(List<Step> steps, Action action, @Nullable Object expected) {
  /** The options that take a path. */
  public enum Action {
    REPLACE,
    /** Applies a rule to the sample's value, if that is of the rule's type. */
    DERIVE,
    IGNORE,
    COMPARE,
    ANY_ORDER,
    EXTRA_ITEMS;

    /** Whether it asks for its places to be checked. */
    public boolean checks() {
      return this == REPLACE || this == DERIVE || this == COMPARE;
    }

    /** Whether it only says how a container is compared, so that no other rule takes it back. */
    public boolean relaxes() {
      return this == ANY_ORDER || this == EXTRA_ITEMS;
    }
  }

  public boolean namesIds() {
    return expected instanceof TypeRule own && own.idSpace() >= 0;
  }
}
