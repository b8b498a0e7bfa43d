package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.core.Template;
import dev.akin.internal.bridge.Checks;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a chain has been told about all its later checks.
 *
 * @param name what messages call the value
 * @param reason why the checks should hold
 * @param rules a team's rules for plain expected values
 */
record Settings(
    @Nullable String name,
    @Nullable String reason,
    @Nullable UnaryOperator<Template<Object>> rules) {
  static final Settings NONE = new Settings(null, null, null);

  Settings named(String newName) {
    return new Settings(requireNonNull(newName, "name"), reason, rules);
  }

  Settings because(String newReason) {
    return new Settings(name, requireNonNull(newReason, "reason"), rules);
  }

  Settings using(UnaryOperator<Template<Object>> newRules) {
    UnaryOperator<Template<Object>> earlier = rules;
    requireNonNull(newRules, "rules");
    return new Settings(
        name,
        reason,
        earlier == null ? newRules : template -> newRules.apply(earlier.apply(template)));
  }

  @Nullable Object ruled(@Nullable Object expected) {
    return rules == null ? expected : Checks.underRules(expected, rules);
  }

  /** For a comparison that is loose, or else partial. */
  @Nullable Object ruled(@Nullable Object expected, boolean loose) {
    return rules == null ? expected : Checks.underRules(expected, loose, rules);
  }

  /** A null in place of the array is left for the matcher to refuse. */
  @Nullable Object[] allRuled(@Nullable Object[] expected) {
    return rules == null || expected == null
        ? expected
        : Arrays.stream(expected).map(this::ruled).toArray();
  }

  /** Only the values of the entries, since rules reach no key. */
  <K extends @Nullable Object> Map<K, ?> valuesRuled(Map<K, ?> members) {
    if (rules == null) {
      return members;
    }
    Map<K, @Nullable Object> ruled = new LinkedHashMap<>();
    members.forEach((key, value) -> ruled.put(key, ruled(value)));
    return ruled;
  }

  /** Only the values among names and values in turn. */
  @Nullable Object[] valuesRuled(@Nullable Object[] pairs) {
    return rules == null || pairs == null
        ? pairs
        : IntStream.range(0, pairs.length)
            .mapToObj(i -> i % 2 == 0 ? pairs[i] : ruled(pairs[i]))
            .toArray();
  }
}
