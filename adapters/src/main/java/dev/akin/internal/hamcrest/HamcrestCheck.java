package dev.akin.internal.hamcrest;


import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.Line;
import dev.akin.internal.result.Report;
import org.jspecify.annotations.Nullable;

/** A Hamcrest matcher as one of ours. */
public final class HamcrestCheck<T> extends Check<T> {
  private final org.hamcrest.Matcher<?> matcher;

  private HamcrestCheck(org.hamcrest.Matcher<?> matcher) {
    this.matcher = matcher;
  }

  /** Wraps a Hamcrest matcher, or unwraps one that is ours. */
  public static Matcher<?> of(org.hamcrest.Matcher<?> matcher) {
    return requireNonNull(matcher, "matcher") instanceof AkinHamcrestMatcher<?> ours
        ? ours.matcher()
        : new HamcrestCheck<>(matcher);
  }

  public org.hamcrest.Matcher<?> matcher() {
    return matcher;
  }

  @Override
  protected boolean test(@Nullable Object actual, Report report) {
    return matcher.matches(actual) || report.reject(this, actual, () -> mismatch(actual));
  }

  /** Hamcrest's own account, unless it only repeats the value. */
  private String mismatch(@Nullable Object actual) {
    BoundedDescription description = new BoundedDescription();
    matcher.describeMismatch(actual, description);
    String text = description.toString();
    return text.equals("was " + Line.of(actual)) ? "" : text;
  }

  @Override
  public void describe(Line out) {
    out.text(new BoundedDescription().appendDescriptionOf(matcher).toString());
  }

  @Override
  protected @Nullable Object[] arguments() {
    return new Object[] {matcher};
  }

  /** Lets our printer show the values, so that a huge or cyclic one costs only what is shown. */
  private static final class BoundedDescription extends org.hamcrest.StringDescription {
    @Override
    public org.hamcrest.Description appendValue(@Nullable Object value) {
      return appendText(Line.of(value));
    }
  }
}
