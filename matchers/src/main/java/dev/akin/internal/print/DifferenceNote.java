package dev.akin.internal.print;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.scalar.Moment;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words for two plain values that differ, with what separates them where they print alike. */
public final class DifferenceNote {
  public static final String OTHER_ZONE =
      "the same instant in another zone; timeCloseTo compares instants";

  private DifferenceNote() {}

  public static Facts of(@Nullable Object expected, @Nullable Object actual) {
    if (expected instanceof String wanted && actual instanceof String found) {
      return TextContrast.of(wanted, found);
    }
    String wanted = ValuePrinter.of(expected);
    String found = ValuePrinter.of(actual);
    return new Facts(
        wanted,
        found,
        expected == null || actual == null ? "" : note(expected, actual, wanted.equals(found)));
  }

  /** What to use in place of a value that was probably meant as a check; else empty. */
  public static String advice(@Nullable Object expected) {
    if (expected instanceof Pattern) {
      return "a bare Pattern is a plain value; to search with it, use stringMatching";
    }
    return expected instanceof Predicate
        ? "a bare Predicate is a plain value; to test with it, use satisfying"
        : "";
  }

  /** How far apart two numbers are; empty unless both are finite. */
  public static String away(Number target, Number actual) {
    if (!Numbers.isFinite(actual) || !Numbers.isFinite(target)) {
      return "";
    }
    BigDecimal away =
        Numbers.decimal(actual)
            .subtract(Numbers.decimal(target), new MathContext(20, RoundingMode.UP))
            .abs()
            .stripTrailingZeros();
    return (Math.abs(away.scale()) <= 20 ? away.toPlainString() : away.toString()) + " away";
  }

  /** How far a time or a Duration is from its target. */
  public static String away(Duration off, Moment target) {
    boolean length = target.scale() == Moment.Scale.LENGTH;
    return Notation.duration(off.abs())
        + (off.isNegative() ? (length ? " shorter" : " earlier") : (length ? " longer" : " later"));
  }

  private static String note(Object expected, Object actual, boolean alike) {
    if (!advice(expected).isEmpty() && !(actual instanceof Pattern)) {
      return advice(expected);
    } else if (Shape.of(actual).isMatcher() && !Shape.of(expected).isMatcher()) {
      return "the actual value is a matcher; are the two sides swapped?";
    } else if (expected instanceof Identity || actual instanceof Identity) {
      return "another object: a mock equals only itself";
    }
    Class<?> wanted = typeOf(expected);
    Class<?> found = typeOf(actual);
    if (wanted != found) {
      return types(wanted, found);
    } else if (expected instanceof BigDecimal a
        && actual instanceof BigDecimal b
        && a.compareTo(b) == 0) {
      return "the same number, with scale " + b.scale() + ", not " + a.scale();
    } else if (isSameInstant(expected, actual)) {
      return OTHER_ZONE;
    } else if (!roundedTo(expected, actual).isEmpty()) {
      return "the same to the "
          + roundedTo(expected, actual)
          + "; one of them may have lost precision, as in a database; withTolerance or timeCloseTo allows for that";
    } else if (expected instanceof Class<?> a && actual instanceof Class<?> b) {
      return alike ? types(a, b) : "";
    }
    Shape shape = Shape.of(expected);
    String opens = shape.opensAdvice();
    if (opens != null) {
      return "compared by equals, as " + opens;
    } else if (shape.kind() == Kind.OPAQUE && !shape.overridesEquals()) {
      return "another object: this " + Classes.name(wanted) + " has no equals, so identity decides";
    }
    return alike
        ? "they print alike, but " + Classes.name(wanted) + ".equals tells them apart"
        : "";
  }

  /** The unit to which cutting one time gives the other; else empty. */
  private static String roundedTo(Object expected, Object actual) {
    if (expected instanceof Temporal one
        && actual instanceof Temporal other
        && one.isSupported(ChronoField.NANO_OF_SECOND)
        && one.with(ChronoField.NANO_OF_SECOND, 0)
            .equals(other.with(ChronoField.NANO_OF_SECOND, 0))) {
      int less =
          Math.min(one.get(ChronoField.NANO_OF_SECOND), other.get(ChronoField.NANO_OF_SECOND));
      int more =
          Math.max(one.get(ChronoField.NANO_OF_SECOND), other.get(ChronoField.NANO_OF_SECOND));
      return less == more / 1000 * 1000
          ? "microsecond"
          : less == more / 1_000_000 * 1_000_000 ? "millisecond" : "";
    }
    return "";
  }

  /** "a Long, not an Integer", with whole names where the short ones are the same. */
  public static String types(Class<?> wanted, Class<?> found) {
    if (!Classes.name(wanted).equals(Classes.name(found))) {
      return Classes.noun(found) + ", not " + Classes.noun(wanted);
    }
    return wanted.getName().equals(found.getName())
        ? found.getName() + " from another class loader"
        : found.getName() + ", not " + wanted.getName();
  }

  /** Whether two leaves of two types read alike, but for quotes: 1 and 1L, or OPEN and "OPEN". */
  public static boolean differInTypeAlone(@Nullable Object one, @Nullable Object other) {
    return one != null
        && other != null
        && Shape.of(one).kind().isLeaf()
        && Shape.of(other).kind().isLeaf()
        && typeOf(one) != typeOf(other)
        && unquoted(one).equals(unquoted(other));
  }

  private static String unquoted(Object leaf) {
    return leaf instanceof String || leaf instanceof Character
        ? leaf.toString()
        : ValuePrinter.of(leaf);
  }

  /** The type that matters to equality, which for a collection is its interface. */
  public static Class<?> typeOf(Object value) {
    Shape shape = Shape.of(value);
    return switch (shape.kind()) {
      case LIST -> List.class;
      case SET -> Set.class;
      case MAP -> Map.class;
      default -> value instanceof Enum<?> constant ? constant.getDeclaringClass() : shape.family();
    };
  }

  /** The note for a value of a type that a check does not take. */
  public static String notA(String wanted, @Nullable Object actual) {
    return actual == null ? "" : Classes.noun(actual.getClass()) + ", not " + wanted;
  }

  /** Whether two times in zones differ only by those zones. */
  public static boolean isSameInstant(@Nullable Object one, @Nullable Object other) {
    return ((one instanceof ZonedDateTime a && other instanceof ZonedDateTime b && a.isEqual(b))
            || (one instanceof OffsetDateTime c
                && other instanceof OffsetDateTime d
                && c.isEqual(d)))
        && !one.equals(other);
  }
}
