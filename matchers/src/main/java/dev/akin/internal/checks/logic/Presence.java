package dev.akin.internal.checks.logic;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.Trait;
import dev.akin.internal.scalar.Numbers;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The checks that any value can meet, by being there or not. */
public final class Presence {
  public static final Matcher<Object> ANYTHING = Trait.ofAnyValue("anything", value -> true);
  public static final Matcher<Object> NULLISH =
      Trait.ofAnyValue("a nullish value", Presence::isNullish);
  public static final Matcher<Object> DEFINED =
      Trait.ofAnyValue("a defined value", value -> !isNullish(value));
  public static final Matcher<Object> FALSY = Trait.ofAnyValue("a falsy value", Presence::isFalsy);
  public static final Matcher<Object> TRUTHY =
      Trait.ofAnyValue("a truthy value", value -> !isFalsy(value));

  private Presence() {}

  private static boolean isNullish(@Nullable Object value) {
    return value == null
        || Optional.empty().equals(value)
        || OptionalInt.empty().equals(value)
        || OptionalLong.empty().equals(value)
        || OptionalDouble.empty().equals(value);
  }

  private static boolean isFalsy(@Nullable Object value) {
    if (value instanceof Number number) {
      return Numbers.isNaN(number) || Numbers.signum(number) == 0;
    }
    return value instanceof CharSequence text
        ? text.isEmpty()
        : value instanceof AtomicBoolean flag
            ? !flag.get()
            : (Boolean.FALSE.equals(value) || isNullish(value));
  }
}
