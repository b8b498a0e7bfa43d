package dev.akin.mock;

import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Calls;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.failure.Warnings;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers for some arguments, in the order in which they are tried. A call meets only those that it
 * could fit.
 */
final class GivenAnswers {
  private record Rule(Matcher<Object> arguments, @Nullable Object key, Answer answer) {}

  private final boolean once;
  private final SortedMap<Integer, Rule> all = new TreeMap<>();
  private final Map<@Nullable Object, SortedSet<Integer>> byKey = new HashMap<>();
  private int added;

  /** Answers for one call go in the order given; of standing ones, the latest comes first. */
  GivenAnswers(boolean once) {
    this.once = once;
  }

  void add(Matcher<Object> arguments, Answer answer) {
    int turn = once ? added++ : -added++;
    Rule rule = new Rule(arguments, Calls.keyOf(arguments), answer);
    all.put(turn, rule);
    turnsFor(rule.key).add(turn);
  }

  private SortedSet<Integer> turnsFor(@Nullable Object key) {
    return byKey.computeIfAbsent(key, first -> new TreeSet<>());
  }

  /** Takes the first answer that a call fits, or gives null. */
  @Nullable Answer take(List<@Nullable Object> arguments) {
    Object key = all.size() > 1 ? Calls.keyOf(arguments) : null;
    SortedSet<Integer> keyed =
        key == null
            ? Collections.emptySortedSet()
            : byKey.getOrDefault(key, Collections.emptySortedSet());
    int next = Integer.MIN_VALUE;
    for (int turn : keyed) {
      Answer answer = firstOf(turnsFor(null).subSet(next, turn), arguments);
      answer = answer != null ? answer : firstOf(List.of(turn), arguments);
      if (answer != null) {
        return answer;
      }
      next = turn;
    }
    return firstOf(key == null ? all.keySet() : turnsFor(null).tailSet(next), arguments);
  }

  private @Nullable Answer firstOf(Collection<Integer> turns, List<@Nullable Object> arguments) {
    for (int turn : turns) {
      Rule rule = Objects.requireNonNull(all.get(turn));
      List<String> warnings = Checks.warningsOfOneCall(rule.arguments, arguments);
      if (warnings != null) {
        Warnings.raise(warnings);
        if (once) {
          all.remove(turn);
          turnsFor(rule.key).remove(turn);
        }
        return rule.answer;
      }
    }
    return null;
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  Stream<Matcher<Object>> arguments() {
    return all.values().stream().map(Rule::arguments);
  }
}
