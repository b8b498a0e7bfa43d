package dev.akin.internal.options;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.value.StandIns;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A template's option for the values of a type. With neither a matcher nor a function, they are
 * judged by {@code equals}.
 *
 * @param type the type, boxed
 * @param matcher what each must match
 * @param derive makes a matcher from the sample's value
 */
public record TypeRule(
    Class<?> type,
    @Nullable Matcher<?> matcher,
    @Nullable Function<?, ? extends Matcher<?>> derive) {
  boolean covers(@Nullable Object expected, Class<?> declared) {
    return expected == null ? type.isAssignableFrom(declared) : type.isInstance(expected);
  }

  public boolean usesEquals() {
    return matcher == null && derive == null;
  }

  /** The matcher in place of a sample's value; null where that value is to be compared. */
  @SuppressWarnings("unchecked") // the function takes this rule's type
  public @Nullable Matcher<?> matcherFor(@Nullable Object sample) {
    Object typed = derive == null ? null : StandIns.asInstance(type, sample);
    if (derive == null || typed == null) {
      return matcher;
    }
    try {
      return requireNonNull(
          ((Function<Object, ? extends Matcher<?>>) derive).apply(typed), "it returned null");
    } catch (RuntimeException e) {
      throw Undecided.because("the function of withEach", e);
    }
  }
}
