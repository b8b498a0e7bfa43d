package dev.akin.internal.checks.objects;

import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Alternatives;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import dev.akin.internal.value.Shape;
import org.jspecify.annotations.Nullable;

/** Matches a value that is as expected, or has something below it that is. */
public final class Descendant extends Check<Object> implements Searching {
  private final @Nullable Object expected;

  public Descendant(@Nullable Object expected) {
    this.expected = expected;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    Alternatives places = new Alternatives(report);
    int mark = report.count();
    // A search is meant to meet values of every kind, so a matcher need not apply to any of them.
    return find(actual, places) != null
        || report.reject(this, actual)
        || report.notApplicableFrom(
            mark, Shape.of(expected).isMatcher() ? places.nearHit() : places.whyNotApplicable());
  }

  private @Nullable Located find(@Nullable Object actual, Alternatives places) {
    for (Located place : new Located(MemberPath.ROOT, actual).andDescendants()) {
      if (places.ended(Walk.testAt(place.path(), expected, place.value(), places.next()))) {
        return place;
      }
    }
    return null;
  }

  @Override
  public String firstHit(@Nullable Object actual, Report quiet) {
    Located hit = find(actual, new Alternatives(quiet));
    return hit == null
        ? ""
        : Searching.hitAt(
            quiet.dialect().keepsClasses() ? hit.path() : hit.path().byNames(),
            expected,
            hit.value(),
            quiet);
  }

  @Override
  public void describe(ValuePrinter out) {
    Phrases.nested(out.text("a value that is or holds "), expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected};
  }
}
