package dev.akin.internal.result;

import dev.akin.internal.copy.Copies;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The warnings for a mismatch that the value's own notion of sameness does not share. */
public final class NearMisses {
  /** What the text of each such warning starts with. */
  public static final String LEAD = "near miss: ";

  private NearMisses() {}

  public static NotApplicable inSpelling(@Nullable Object expected, @Nullable Object actual) {
    return of(
        () ->
            ValuePrinter.of(actual, 200)
                + " and "
                + ValuePrinter.of(expected, 200)
                + " differ only in how a number, a time or a name is written. To rule that value out, expect it in the form that it has, or use toCompareEqualTo, numberCloseTo or timeCloseTo; if this very form is meant, write like(x), byEquals(x) or sameAs(x)");
  }

  public static NotApplicable byEquals(@Nullable Object actual) {
    return of(
        () ->
            "the fields of "
                + ValuePrinter.of(actual, 200)
                + " differ while its own equals says that it is the one. To rule it out whatever has changed in it, look for byEquals(x); if these very fields are meant, write like(x)");
  }

  /**
   * For a key or an item that Akin has not found; null unless the map or the set says that it has
   * it.
   */
  public static @Nullable NotApplicable inContainer(@Nullable Object sought, Object container) {
    boolean sorted = container instanceof SortedSet || container instanceof SortedMap;
    boolean isSafe =
        sought != null
            && (Scalars.isScalar(sought) || (sorted && Copies.holdsOnlyScalars(sought)))
            && !(container instanceof List)
            && !Shape.of(container).isGenerated()
            && StandIns.of(container) == container;
    try {
      return isSafe
              && (container instanceof Map<?, ?> map
                  ? map.containsKey(sought)
                  : container instanceof Collection<?> items && items.contains(sought))
          ? of(
              () ->
                  "the container's own "
                      + (container instanceof Map ? "containsKey" : "contains")
                      + " finds "
                      + ValuePrinter.of(sought, 200)
                      + ". To rule it out, look for it as the container holds it, or with a matcher such as stringEqualTo(x).ignoringCase(); if this very form is meant, write byEquals(x)")
          : null;
    } catch (RuntimeException | AssertionError e) {
      return null; // a container that cannot be asked has no opinion
    }
  }

  public static NotApplicable of(Supplier<String> words) {
    return new NotApplicable(NotApplicable.Cause.NEAR_MISS, words);
  }
}
