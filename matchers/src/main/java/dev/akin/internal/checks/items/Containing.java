package dev.akin.internal.checks.items;

import dev.akin.Matchers;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Report;
import org.jspecify.annotations.Nullable;

/** Matches text by a substring, and any other container by an item. */
public final class Containing extends Check<Object> {
  private final @Nullable Object expected;

  public Containing(@Nullable Object expected) {
    this.expected = expected;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    boolean substring =
        actual instanceof CharSequence
            && (expected instanceof CharSequence || expected instanceof Character);
    return Check.of(
            substring
                ? Matchers.stringMatching(String.valueOf(expected))
                : Matchers.someItem(expected))
        .run(actual, report);
  }

  @Override
  public void describe(Line out) {
    out.text("a value containing ").value(expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected};
  }
}
