package dev.akin.internal.checks.items;

import dev.akin.internal.checks.text.TextCheck;
import dev.akin.internal.checks.text.TextRule;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Report;
import java.util.Collections;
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
    return (substring
            ? new TextCheck(TextRule.containing(String.valueOf(expected)))
            : new PairedItems(PairedItems.Form.SOME_ITEM, Collections.singletonList(expected)))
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
