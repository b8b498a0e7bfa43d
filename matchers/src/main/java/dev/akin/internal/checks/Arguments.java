package dev.akin.internal.checks;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.core.Matcher;
import dev.akin.internal.guard.Iteration;
import dev.akin.internal.matcher.Check;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks and copies what factories are given. */
public final class Arguments {
  private Arguments() {}

  /** A copy of varargs. Java passes a lone null as the array itself, which is refused. */
  public static List<@Nullable Object> copy(@Nullable Object[] values, String name) {
    // Factories link no lambda: a JVM's first costs more than the rest of its first check.
    if (values == null) {
      throw new NullPointerException(name + " is null; to pass one null, write (Object) null");
    }
    return Arrays.asList(Arrays.copyOf(values, values.length, Object[].class));
  }

  public static List<?> copy(Iterable<?> values, String name) {
    if (requireNonNull(values, name) instanceof Collection<?> collection) {
      return Arrays.asList(collection.toArray());
    }
    try {
      return Iteration.drain(values.iterator());
    } catch (CheckException e) {
      throw new IllegalArgumentException(name + ": " + e.reason(), e);
    }
  }

  public static List<Check<?>> checks(Matcher<?>[] matchers, String name) {
    List<Check<?>> checks = new ArrayList<>();
    for (Matcher<?> matcher : requireNonNull(matchers, name)) {
      checks.add(Check.of(requireNonNull(matcher, name + " holds a null")));
    }
    return checks;
  }

  public static Number number(Number number, String name) {
    if (Numbers.isNaN(requireNonNull(number, name))) {
      throw new IllegalArgumentException(name + " is NaN, which only notANumber() matches");
    }
    // A counter's later changes must not reach into the matcher.
    return number instanceof Double || Shape.of(number).kind() != Kind.WRAPPER
        ? number
        : (Number) requireNonNull(Shape.of(number).members()[0].read(number));
  }

  /** A matcher as it is, or a whole number that is not negative as an Integer. */
  public static Object count(@Nullable Object count, String name) {
    if (Shape.of(requireNonNull(count, name)).isMatcher()) {
      return count;
    } else if (count instanceof Number number
        && Numbers.isLong(number)
        && number.longValue() >= 0
        && number.longValue() <= Integer.MAX_VALUE) {
      return number.intValue();
    }
    throw new IllegalArgumentException(
        name
            + " must be a whole number that is not negative, or a matcher, but is "
            + ValuePrinter.of(count));
  }

  /** A first path and any further ones, as one array. */
  public static String[] joined(String path, String[] more) {
    return Stream.concat(
            Stream.of(requireNonNull(path, "path")), Arrays.stream(requireNonNull(more, "more")))
        .toArray(String[]::new);
  }

  public static void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException(problem);
    }
  }
}
