package dev.akin.internal.options;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.dialect.Dialect;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.lookup.PathFollower;
import dev.akin.internal.value.StandIns;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A template's option for the values of a type.
 *
 * @param type the type, boxed
 * @param action what to do with such a value
 * @param argument what the action needs, as its constant says
 */
public record TypeRule(Class<?> type, Action action, @Nullable Object argument) {
  /** The options that take a type. */
  public enum Action {
    /** Runs a {@link Matcher}. */
    MATCH,
    /** Runs the matcher that a {@link Function} makes from the sample's value. */
    DERIVE,
    /** Asks the value's own {@code equals}. */
    EQUALS,
    /** Allows a {@link Tolerance}, which says itself what it covers. */
    TOLERATE,
    /** Takes it for an id in the space that an Integer numbers. */
    RENAME
  }

  boolean covers(@Nullable Object expected, Class<?> declared, Dialect dialect) {
    if (action == Action.TOLERATE) {
      return expected != null && tolerance().covers(expected, dialect);
    }
    // JSON has no Optionals, so no later step would show the rule their content.
    Object value =
        (action == Action.RENAME && !dialect.keepsClasses())
            ? PathFollower.unwrap(expected)
            : expected;
    return value == null ? type.isAssignableFrom(declared) : type.isInstance(value);
  }

  public Tolerance tolerance() {
    return (Tolerance) requireNonNull(argument);
  }

  /** The space of ids that it is about; -1 if it is about none. */
  public int idSpace() {
    return argument instanceof Integer space ? space : -1;
  }

  public boolean usesEquals() {
    return action == Action.EQUALS;
  }

  /** What each such value must match, whatever the sample has; else null. */
  public @Nullable Matcher<?> matcher() {
    return action == Action.MATCH ? (Matcher<?>) argument : null;
  }

  /** The matcher in place of a sample's value; null where that value is to be compared. */
  @SuppressWarnings("unchecked") // the function takes this rule's type
  public @Nullable Matcher<?> matcherFor(@Nullable Object sample) {
    Object typed = action == Action.DERIVE ? StandIns.asInstance(type, sample) : null;
    if (typed == null) {
      return matcher();
    }
    try {
      return requireNonNull(
          ((Function<Object, ? extends Matcher<?>>) requireNonNull(argument)).apply(typed),
          "it returned null");
    } catch (RuntimeException e) {
      throw Undecided.because("the function of withEach", e);
    }
  }
}
