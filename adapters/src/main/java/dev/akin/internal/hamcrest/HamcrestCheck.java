package dev.akin.internal.hamcrest;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Matcher;
import dev.akin.core.Printer;
import dev.akin.internal.bridge.ForeignMatcher;
import dev.akin.internal.bridge.Types;
import org.jspecify.annotations.Nullable;

/** A Hamcrest matcher as one of ours. */
public final class HamcrestCheck<T> extends ForeignMatcher<T> {
  private final org.hamcrest.Matcher<?> matcher;

  private final transient DescriptionReader look;

  private HamcrestCheck(org.hamcrest.Matcher<?> matcher) {
    this.look = DescriptionReader.at(matcher);
    this.matcher = matcher;
  }

  /** Wraps a Hamcrest matcher, or unwraps one that is ours. */
  public static Matcher<?> of(org.hamcrest.Matcher<?> matcher) {
    return requireNonNull(matcher, "matcher") instanceof AkinHamcrestMatcher<?> ours
        ? ours.matcher()
        : new HamcrestCheck<>(matcher);
  }

  @Override
  public org.hamcrest.Matcher<?> original() {
    return matcher;
  }

  @Override
  protected boolean accepts(@Nullable Object actual) {
    look.requireNoStrayMatcher(actual);
    return matcher.matches(actual);
  }

  /** Hamcrest's own account, unless it only repeats the value. */
  @Override
  protected String mismatch(@Nullable Object actual) {
    if (look.isEquality()) {
      return contrast(look.value(), actual);
    }
    Number bound = look.number();
    if (bound != null && actual instanceof Number && actual.getClass() != bound.getClass()) {
      return Types.noun(actual.getClass())
          + ", not "
          + Types.noun(bound.getClass())
          + "; Akin's number matchers take any type";
    }
    BoundedDescription description = new BoundedDescription();
    matcher.describeMismatch(actual, description);
    String text = description.toString();
    return text.equals("was " + Printer.print(actual)) ? "" : text;
  }

  @Override
  protected String wanted() {
    return new BoundedDescription().appendDescriptionOf(matcher).toString();
  }

  /** Lets our printer show the values, so that a huge or cyclic one costs only what is shown. */
  private static final class BoundedDescription extends org.hamcrest.StringDescription {
    @Override
    public org.hamcrest.Description appendValue(@Nullable Object value) {
      return appendText(Printer.print(value));
    }
  }
}
