package dev.akin.internal.libraries;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shows Guava's containers that are no JDK collection through their views, and a Multiset without
 * order.
 */
public final class GuavaAdapter extends Library {
  private static final String PACKAGE = "com.google.common.";
  private static final String MULTISET = "collect.Multiset";
  private static final Map<String, String> VIEWS =
      Map.of(
          "collect.Multimap",
          "asMap",
          "collect.Table",
          "rowMap",
          "collect.RangeSet",
          "asRanges",
          "collect.RangeMap",
          "asMapOfRanges",
          "primitives.ImmutableIntArray",
          "asList",
          "primitives.ImmutableLongArray",
          "asList",
          "primitives.ImmutableDoubleArray",
          "asList",
          MULTISET,
          "");

  @Override
  public boolean appliesTo(Class<?> type) {
    return supertypeOf(type) != null;
  }

  @Override
  public Object standIn(Object value) {
    String type = requireNonNull(supertypeOf(value.getClass()));
    return type.equals(MULTISET)
        ? unordered((Collection<?>) value)
        : Values.call(value, PACKAGE + type, requireNonNull(VIEWS.get(type)));
  }

  @Override
  public Object standInOfFormat(int format, Object value) {
    return standIn(value);
  }

  private static @Nullable String supertypeOf(Class<?> type) {
    for (String name : VIEWS.keySet()) {
      if (Types.inherits(type, PACKAGE + name)) {
        return name;
      }
    }
    return null;
  }
}
