package dev.akin.internal.checks.number;

import dev.akin.internal.checks.Arguments;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.index.OffersIndexKeys;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.options.Tolerance;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.scalar.Numbers;
import org.jspecify.annotations.Nullable;

/** Matches numbers at most a delta from a target. */
public final class NumberCloseTo extends ScalarCheck<Number> implements OffersIndexKeys {
  private final Number target;
  private final Number delta;

  public NumberCloseTo(Number target, Number delta) {
    boolean arePlain =
        target instanceof Double x && !x.isNaN() && delta instanceof Double most && most >= 0;
    this.target = arePlain ? target : Arguments.number(target, "target");
    this.delta = arePlain ? delta : requireDelta(delta);
  }

  private static Number requireDelta(Number given) {
    Number delta = Arguments.number(given, "delta");
    if (Numbers.signum(delta) < 0) {
      throw new IllegalArgumentException("delta is negative: " + ValuePrinter.of(delta));
    }
    return delta;
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    return actual instanceof Number ? null : "a number";
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return actual instanceof Number number && Numbers.within(number, target, delta);
  }

  @Override
  protected String note(@Nullable Object actual) {
    return actual instanceof Number number
        ? DifferenceNote.away(target, number)
        : super.note(actual);
  }

  @Override
  public void offer(IndexKeys keys) {
    keys.near(target, new Tolerance.OfNumbers(delta));
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("a number within ").value(delta).text(" of ").value(target);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {target, delta};
  }
}
