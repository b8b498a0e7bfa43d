package dev.akin.internal.checks.items;

import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.StandsForAValue;
import dev.akin.internal.checks.text.TextCheck;
import dev.akin.internal.checks.text.TextRule;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.StandIns;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches text by its prefix or suffix, and a container by its first or last item. */
public final class AtOneEnd extends Check<Object> {
  private final boolean start;
  private final @Nullable Object expected;

  public AtOneEnd(boolean start, @Nullable Object expected) {
    this.start = start;
    this.expected = expected;
  }

  @Override
  protected boolean test(@Nullable Object given, Report report) {
    Object actual = StandIns.textOrItself(given);
    Object piece = StandsForAValue.given(expected);
    if (actual instanceof Path path && piece instanceof Path part) {
      return PathNames.hasAtOneEnd(path, part, start) || report.reject(this, actual);
    }
    if (actual instanceof CharSequence
        && (piece instanceof CharSequence || piece instanceof Character)) {
      return new TextCheck(
              new TextRule.Piece(
                  start ? TextRule.Relation.STARTING_WITH : TextRule.Relation.ENDING_WITH,
                  piece.toString()))
          .run(actual, report);
    }
    List<?> items = Items.ofContainer(actual);
    int mark = report.count();
    if (actual == null || items == null) {
      return report.rejectType(
          this, actual, actual instanceof CharSequence ? "a container" : "text or a container");
    } else if (items.isEmpty()) {
      return report.reject(this, actual);
    }
    int at = start ? 0 : items.size() - 1;
    if (Walk.testPart(
        Step.item(Items.isOrdered(actual), at, items.get(at)), expected, items.get(at), report)) {
      return true;
    }
    report.note(mark, () -> ItemsExactly.orderNote(actual, ""));
    return actual instanceof Path
        && (piece instanceof CharSequence || piece instanceof File)
        && report.notApplicableFrom(mark, NotApplicable.otherKind("text", actual));
  }

  @Override
  public void describe(ValuePrinter out) {
    Phrases.nested(out.text(start ? "a value starting with " : "a value ending with "), expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {start, expected};
  }
}
