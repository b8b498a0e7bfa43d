package dev.akin.internal.checks.equality;

import dev.akin.core.CheckException;
import dev.akin.internal.dialect.JsonDialect;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.ScalarCheck;
import dev.akin.internal.options.Options;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.Facts;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.result.Finding;
import dev.akin.internal.result.NotApplicable;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches what says that it equals an object. */
public final class ByEquals extends ScalarCheck<Object> {
  private final @Nullable Object expected;

  private final boolean givesPaths;

  /** With paths, a failure is the deep walk's account of the difference. */
  public ByEquals(@Nullable Object expected, boolean givesPaths) {
    this.expected = expected;
    this.givesPaths = givesPaths;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    if (!givesPaths || !report.explains(report.count())) {
      return super.test(actual, report);
    }
    return super.test(actual, report.quiet()) || explain(expected, actual, report);
  }

  /** Reports where two values differ that equals has told apart, and returns false. */
  public static boolean explain(@Nullable Object expected, @Nullable Object actual, Report report) {
    int mark = report.count();
    try {
      if (!Walk.test(expected, actual, Options.LITERAL, report)) {
        return false;
      }
    } catch (CheckException e) {
      report.dropFrom(mark);
    } // the verdict stands without an account
    Shape shape = Shape.of(actual);
    return report.add(
        Finding.of(
            () ->
                new Facts(
                    ValuePrinter.of(expected),
                    ValuePrinter.of(actual),
                    "no field differs, but "
                        + (shape.overridesEquals() || shape.kind() == Kind.ARRAY
                            ? "equals tells them apart, here or in a part"
                            : Classes.name(shape.type()) + " has no equals")
                        + "; toEqual compares fields")));
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    return areEqual(expected, actual);
  }

  /** Arrays have no equals, so they go item by item. */
  private static boolean areEqual(@Nullable Object expected, @Nullable Object actual) {
    if (actual == null
        || expected == null
        || !actual.getClass().isArray()
        || !expected.getClass().isArray()) {
      return actual == null ? expected == null : actual.equals(expected);
    }
    List<?> wanted = Items.of(expected);
    List<?> found = Items.of(actual);
    return expected == actual
        || (wanted.size() == found.size()
            && IntStream.range(0, wanted.size())
                .allMatch(i -> areEqual(wanted.get(i), found.get(i))));
  }

  @Override
  protected @Nullable String kindLacking(@Nullable Object actual) {
    return null;
  }

  @Override
  protected @Nullable NotApplicable whyNotApplicable(@Nullable Object actual) {
    // Asking a class's own equals about a number of another class is how that equals is tested.
    boolean testsAnEquals =
        expected instanceof Number
            && actual instanceof Number
            && !(Classes.isJdk(expected.getClass()) && Classes.isJdk(actual.getClass()));
    return testsAnEquals ? null : NotApplicable.between(expected, actual);
  }

  @Override
  protected boolean acceptsInJson(@Nullable Object actual) {
    return Walk.test(expected, actual, Options.LITERAL.in(JsonDialect.JSON), Report.QUIET);
  }

  @Override
  protected String note(@Nullable Object actual) {
    return DifferenceNote.of(expected, actual).note();
  }

  @Override
  public void describe(ValuePrinter out) {
    out.text("a value that equals ").value(expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected, givesPaths};
  }
}
