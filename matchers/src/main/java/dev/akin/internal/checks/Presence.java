package dev.akin.internal.checks;

import dev.akin.internal.print.Line;
import dev.akin.internal.value.Numbers;
import dev.akin.internal.verdict.ScalarCheck;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The checks that any value can meet, by being there or not. */
public final class Presence extends ScalarCheck<Object> {
  public static final Presence ANYTHING = new Presence("anything", value -> true);
  public static final Presence NULLISH = new Presence("a nullish value", Presence::isNullish);
  public static final Presence DEFINED =
      new Presence("a defined value", value -> !isNullish(value));
  public static final Presence FALSY = new Presence("a falsy value", Presence::isFalsy);
  public static final Presence TRUTHY = new Presence("a truthy value", value -> !isFalsy(value));

  private final String description;
  private final Predicate<@Nullable Object> test;

  private Presence(String description, Predicate<@Nullable Object> test) {
    this.description = description;
    this.test = test;
  }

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

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return test.test(actual);
  }

  @Override
  public void describe(Line out) {
    out.text(description);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {description, test};
  }
}
