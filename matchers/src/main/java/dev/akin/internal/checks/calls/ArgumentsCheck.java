package dev.akin.internal.checks.calls;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.checks.StandsForAValue;
import dev.akin.internal.checks.logic.Not;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.index.OffersIndexKeys;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches an {@link ArgumentList}. Varargs may be expected item by item, or as one array. */
public final class ArgumentsCheck extends Check<Object> implements OffersIndexKeys {
  private final List<?> expected;

  public ArgumentsCheck(List<?> expected) {
    this.expected = expected;
  }

  public List<?> expected() {
    return expected;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    ArgumentList declared = (ArgumentList) requireNonNull(actual);
    List<?> spread = declared.spread();
    if (spread == null
        || (expected.size() == declared.size() && meansWholeArray(declared, spread, report))) {
      return compare(declared, report);
    }
    return compare(spread, report);
  }

  private boolean meansWholeArray(ArgumentList declared, List<?> spread, Report report) {
    Object last = StandsForAValue.given(expected.get(expected.size() - 1));
    if (!Shape.of(last).isMatcher()) {
      return Shape.of(last).kind() == Kind.ARRAY && !compare(spread, report.brief().quiet());
    }
    boolean fitsWhole = Walk.test(last, declared.get(declared.size() - 1), report.brief().quiet());
    // With one item, a matcher could mean either. not(1) fits any array, so it must fit the item
    // too.
    return spread.size() != declared.size() || (last instanceof Not ? !fitsWhole : fitsWhole);
  }

  private boolean compare(List<?> arguments, Report report) {
    return Walk.test(expected, arguments, Options.STRICT, report);
  }

  @Override
  public void offer(IndexKeys keys) {
    keys.at(AsDeclared.READER, expected);
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("(").values(expected, ", ").text(")");
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected};
  }

  private enum AsDeclared implements IndexKeys.PartReader {
    READER;

    @Override
    public Object from(Object owner) {
      if (((ArgumentList) owner).spread() != null) {
        throw new CheckException("only a trial can tell how varargs are meant");
      }
      return owner;
    }
  }
}
