package dev.akin.internal.checks.objects;

import dev.akin.internal.checks.Phrases;
import dev.akin.internal.checks.Searching;
import dev.akin.internal.equality.Walk;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Located;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Matches a value that is as expected, or has something below it that is. */
public final class Descendant extends Check<Object> implements Searching {
  private final @Nullable Object expected;

  public Descendant(@Nullable Object expected) {
    this.expected = expected;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    return firstHit(actual) != null || report.reject(this, actual);
  }

  @Override
  public @Nullable Supplier<String> firstHit(@Nullable Object actual) {
    for (Located place : new Located(MemberPath.ROOT, actual).andDescendants()) {
      if (Walk.testAt(place.path(), expected, place.value(), Report.QUIET)) {
        return () ->
            place.path().isRoot()
                ? ""
                : place.path().abbreviated() + " is " + Line.of(place.value());
      }
    }
    return null;
  }

  @Override
  public void describe(Line out) {
    Phrases.nested(out.text("a value that is or holds "), expected);
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {expected};
  }
}
