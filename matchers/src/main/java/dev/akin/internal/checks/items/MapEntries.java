package dev.akin.internal.checks.items;

import dev.akin.internal.equality.Walk;
import dev.akin.internal.print.Described;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.StandIns;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets the checks on items look at a map's entries, where those are what they are given. */
final class MapEntries {
  private MapEntries() {}

  /** Whether the actual value is a map, and all expected values are entries. */
  static boolean areSought(List<?> expected, @Nullable Object actual) {
    return (expected.isEmpty() || expected.get(0) instanceof Map.Entry)
        && StandIns.toRead(actual) instanceof Map
        && expected.stream().allMatch(Map.Entry.class::isInstance);
  }

  /** Whether a map has just some entries. */
  static boolean areAll(List<?> entries, @Nullable Object map, Described wanted, Report report) {
    Map<@Nullable Object, @Nullable Object> expected = new LinkedHashMap<>();
    entries.forEach(
        entry ->
            expected.put(((Map.Entry<?, ?>) entry).getKey(), ((Map.Entry<?, ?>) entry).getValue()));
    return expected.size() == entries.size()
        ? Walk.test(expected, map, report)
        : report.reject(wanted, map, () -> "a key is expected twice");
  }

  /**
   * Entries that are all of one class, and that stay as they are when their map goes on to the
   * next.
   */
  static List<?> copiesOf(Collection<?> entries) {
    return entries.stream()
        .map(entry -> new AbstractMap.SimpleImmutableEntry<>((Map.Entry<?, ?>) entry))
        .toList();
  }
}
