package dev.akin.internal.checks;

import dev.akin.internal.print.Line;
import dev.akin.internal.verdict.ScalarCheck;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The checks that any value can meet, by being there or not. */
public final class Presence extends ScalarCheck<Object> {
  public static final Presence ANYTHING = new Presence("anything", value -> true);

  private final String description;
  private final Predicate<@Nullable Object> test;

  private Presence(String description, Predicate<@Nullable Object> test) {
    this.description = description;
    this.test = test;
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
