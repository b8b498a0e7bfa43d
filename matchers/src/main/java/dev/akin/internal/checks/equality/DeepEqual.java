package dev.akin.internal.checks.equality;

import dev.akin.core.Matcher;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.index.IndexKeys;
import dev.akin.internal.index.OffersIndexKeys;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Matches what the walk finds equal to an expected value, under one set of rules. */
public final class DeepEqual extends Check<Object> implements OffersIndexKeys, Searching {
  private final @Nullable Object expected;
  private final Options options;
  private final String lead;

  private DeepEqual(@Nullable Object expected, Options options, String lead) {
    this.expected = expected;
    this.options = options;
    this.lead = lead;
  }

  public static DeepEqual strictly(@Nullable Object expected) {
    return new DeepEqual(expected, Options.STRICT, "");
  }

  public static DeepEqual loosely(@Nullable Object expected) {
    return new DeepEqual(expected, Options.LOOSE, "a value loosely equal to ");
  }

  public static DeepEqual partially(@Nullable Object expected) {
    return new DeepEqual(expected, Options.PARTIAL, "an object matching ");
  }

  public static DeepEqual literally(@Nullable Object expected) {
    return new DeepEqual(expected, Options.LITERAL, "literally ");
  }

  /** For JSON, whose own check says how it is compared. */
  public static DeepEqual unworded(@Nullable Object expected, boolean partial) {
    return new DeepEqual(expected, partial ? Options.PARTIAL : Options.STRICT, "");
  }

  /** A value or a matcher, as a check. */
  public static Check<?> expecting(@Nullable Object expected) {
    return expected instanceof Matcher<?> matcher ? Check.of(matcher) : strictly(expected);
  }

  /** The inverse of {@link #expecting}. */
  public static @Nullable Object unwrap(Check<?> check) {
    return check instanceof DeepEqual equal && equal.options == Options.STRICT
        ? equal.expected
        : check;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    int mark = report.count();
    if (Walk.test(expected, actual, options, report)) {
      return true;
    }
    boolean asksForMembers =
        options == Options.PARTIAL
            && !lead.isEmpty()
            && !Shape.of(expected).isMatcher()
            && (expected instanceof Map || Shape.of(expected).kind() == Kind.OBJECT);
    Kind kind = Shape.of(actual).kind();
    return asksForMembers
        && (kind == Kind.SCALAR || kind.hasItems())
        && report.notApplicableFrom(mark, NotApplicable.otherKind("an object", actual));
  }

  public @Nullable Object expected() {
    return expected;
  }

  @Override
  public boolean acceptsAbsence() {
    return !options.matchersArePlain() && acceptsAbsence(expected);
  }

  @Override
  public void offer(IndexKeys keys) {
    keys.here(expected, options);
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    return options.matchersArePlain() ? "" : Searching.hitOf(expected, actual, quiet);
  }

  @Override
  public boolean isCompound() {
    return lead.isEmpty() && expected instanceof Check<?> check && check.isCompound();
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text(lead).value(expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected, options, lead};
  }
}
