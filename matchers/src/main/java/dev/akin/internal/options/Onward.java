package dev.akin.internal.options;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.path.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the options one step in from a place. Steps that no path names next all lead to the
 * same. Races are harmless, as options are immutable and shared by their position.
 */
final class Onward {
  private final Function<Step, Options> compute;
  private final Set<String> words = new HashSet<>();
  private final Map<String, Options> byName = new ConcurrentHashMap<>();
  private final Map<String, Options> byKey = new ConcurrentHashMap<>();
  private final boolean namesANumber;
  private @Nullable Options otherName;
  private @Nullable Options otherItem;

  Onward(List<Step> next, Function<Step, Options> compute) {
    this.compute = compute;
    next.stream().map(Step::word).filter(Objects::nonNull).forEach(words::add);
    this.namesANumber = next.stream().anyMatch(step -> step.number() != null);
  }

  Options at(Step step) {
    String word = words.isEmpty() && !(step instanceof Step.Name) ? null : step.word();
    if (step instanceof Step.Name) {
      return atName(requireNonNull(word));
    } else if (word != null && words.contains(word)) {
      return known(byKey, word);
    }
    return namesANumber ? compute.apply(step) : otherItem();
  }

  Options atKey(String word) {
    return words.contains(word)
        ? known(byKey, word)
        : namesANumber ? compute.apply(new Step.Key(word)) : otherItem();
  }

  Options atIndex(int index) {
    return namesANumber ? compute.apply(new Step.Index(index)) : otherItem();
  }

  Options atName(String name) {
    if (!words.isEmpty() && words.contains(name)) {
      return known(byName, name);
    }
    Options known = otherName;
    if (known == null) {
      known = compute.apply(new Step.Name(name));
      otherName = known;
    }
    return known;
  }

  private Options otherItem() {
    Options known = otherItem;
    if (known == null) {
      known = compute.apply(new Step.Item(null));
      otherItem = known;
    }
    return known;
  }

  @SuppressWarnings("ReferenceEquality") // which of the two tables
  private Options known(Map<String, Options> table, String word) {
    Options known = table.get(word);
    if (known == null) {
      known = compute.apply(table == byName ? new Step.Name(word) : new Step.Key(word));
      table.put(word, known);
    }
    return known;
  }
}
