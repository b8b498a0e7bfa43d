package dev.akin.internal.checks.items;

import dev.akin.internal.checks.Searching;
import dev.akin.internal.checks.StandsForAValue;
import dev.akin.internal.checks.equality.DeepEqual;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.checks.objects.MapWith;
import dev.akin.internal.checks.text.TextCheck;
import dev.akin.internal.checks.text.TextRule;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.Collections;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Matches text by a substring, a pattern or a matcher, an Optional by its content, and any other
 * container by an item.
 */
public final class Containing extends Check<Object> implements Searching {
  private final @Nullable Object expected;

  public Containing(@Nullable Object expected) {
    this.expected = expected;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (actual != null && Shape.of(actual).isOptional()) {
      return Shape.of(actual).isEmptyOptional(actual)
          ? report.reject(this, actual)
          : Walk.test(expected, Shape.of(actual).members()[0].read(actual), report);
    }
    return checkFor(actual).run(actual, report);
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    return Shape.of(actual).isOptional() ? "" : Searching.hitOf(checkFor(actual), actual, quiet);
  }

  private Check<?> checkFor(@Nullable Object actual) {
    if (StandIns.textOrItself(actual) instanceof CharSequence) {
      Object given = StandsForAValue.given(expected);
      if (given instanceof CharSequence || given instanceof Character) {
        return new TextCheck(TextRule.containing(given.toString()));
      } else if (given instanceof Pattern pattern) {
        return new TextCheck(new TextRule.Matching(pattern, false));
      }
      // These two speak of an item, which text does not have.
      else if (Shape.of(given).isMatcher()
          && !(given instanceof DeepEqual || given instanceof Not)) {
        return DeepEqual.expecting(given);
      }
    }
    if (expected instanceof Map.Entry<?, ?> entry && StandIns.toRead(actual) instanceof Map) {
      return new MapWith(entry.getKey(), entry.getValue());
    }
    return new PairedItems(PairedItems.Form.SOME_ITEM, Collections.singletonList(expected));
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("a value containing ").value(expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected};
  }
}
