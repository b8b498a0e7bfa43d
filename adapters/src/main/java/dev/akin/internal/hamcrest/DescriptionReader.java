package dev.akin.internal.hamcrest;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.core.Printer;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.hamcrest.Description;
import org.hamcrest.SelfDescribing;
import org.hamcrest.core.Is;
import org.hamcrest.core.IsEqual;
import org.hamcrest.core.IsNot;
import org.hamcrest.core.IsSame;
import org.jspecify.annotations.Nullable;

/**
 * Has a Hamcrest matcher describe itself, to see the plain values that it compares with. It keeps
 * no text.
 */
public final class DescriptionReader implements Description {
  /** So many items of an expected collection are looked at, and only under a negation. */
  private static final int MOST_ITEMS = 100;

  private Class<?> describing = Is.class;
  private boolean negated;
  private boolean onlyEquality = true;
  private boolean sawAValue;
  private @Nullable Object value;
  private @Nullable Number number;
  private @Nullable Matcher<?> stray;

  private DescriptionReader() {}

  public static DescriptionReader at(org.hamcrest.Matcher<?> matcher) {
    DescriptionReader look = new DescriptionReader();
    try {
      look.appendDescriptionOf(matcher);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      look.onlyEquality = false; // a description is no part of the verdict
    }
    return look;
  }

  /** Whether the matcher is {@code equalTo} or {@code is} of a {@link #value}, and nothing more. */
  public boolean isEquality() {
    return onlyEquality && sawAValue;
  }

  /** The last number that the matcher names, if any. */
  public @Nullable Number number() {
    return number;
  }

  public @Nullable Object value() {
    return value;
  }

  /**
   * Refuses a matcher of Akin's that Hamcrest has taken for a plain value, unless it may really be
   * meant as one.
   */
  public void requireNoStrayMatcher(@Nullable Object actual) {
    if (stray != null && !Values.holdsAMatcher(actual)) {
      throw new CheckException(
          "Hamcrest has taken Akin's matcher for "
              + Printer.print(stray)
              + " as a plain value; wrap it in asHamcrest, or import Akin's own not, equalTo or the like");
    }
  }

  @Override
  public Description appendDescriptionOf(SelfDescribing part) {
    Class<?> outer = describing;
    describing = part.getClass();
    onlyEquality &= describing == Is.class || describing == IsEqual.class;
    negated |= describing == IsNot.class;
    part.describeTo(this);
    describing = outer;
    return this;
  }

  @Override
  public Description appendValue(@Nullable Object seen) {
    number = seen instanceof Number bound ? bound : number;
    if (describing == IsEqual.class
        || describing == IsSame.class
        || describing.getName().equals("org.hamcrest.collection.IsIn")) {
      sawAValue = true;
      value = seen;
      if (!(seen instanceof String || seen instanceof Number)) {
        lookFor(seen, negated);
      }
    }
    return this;
  }

  private void lookFor(@Nullable Object seen, boolean inside) {
    if (seen instanceof Matcher<?> matcher) {
      stray = matcher;
    } else if (inside && seen != null && Types.isJdk(seen.getClass())) {
      Collection<?> items =
          seen instanceof Collection<?> all
              ? all
              : seen instanceof Map<?, ?> map
                  ? map.values()
                  : seen instanceof Object[] array ? Arrays.asList(array) : List.of();
      items.stream().limit(MOST_ITEMS).forEach(item -> lookFor(item, false));
    }
  }

  @Override
  public Description appendText(String text) {
    return this;
  }

  @Override
  @SuppressWarnings({"unchecked", "varargs"}) // the array is only read
  public <T> Description appendValueList(String start, String separator, String end, T... values) {
    return appendValueList(start, separator, end, Arrays.asList(values));
  }

  @Override
  public <T> Description appendValueList(
      String start, String separator, String end, Iterable<T> values) {
    values.forEach(this::appendValue);
    return this;
  }

  @Override
  public Description appendList(
      String start, String separator, String end, Iterable<? extends SelfDescribing> parts) {
    parts.forEach(this::appendDescriptionOf);
    return this;
  }
}
