package dev.akin.internal.checks;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.logic.Presence;
import dev.akin.internal.checks.number.NumberTraits;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.print.ValuePrinter;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A check that takes no arguments, and so is just a description and a test. {@link Presence} and
 * {@link NumberTraits} hold the instances.
 */
public final class Trait<T> extends ScalarCheck<T> {
  private final String description;
  private final boolean takesNumbersOnly;
  private final Predicate<@Nullable Object> test;

  private Trait(String description, boolean takesNumbersOnly, Predicate<@Nullable Object> test) {
    this.description = description;
    this.takesNumbersOnly = takesNumbersOnly;
    this.test = test;
  }

  public static Matcher<Object> ofAnyValue(String description, Predicate<@Nullable Object> test) {
    return new Trait<>(description, false, test);
  }

  public static Matcher<Number> ofNumbers(String description, Predicate<Number> test) {
    return new Trait<>(
        description, true, value -> value instanceof Number number && test.test(number));
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    return !takesNumbersOnly || actual instanceof Number ? null : "a number";
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return test.test(actual);
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(description);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {description, takesNumbersOnly, test};
  }
}
