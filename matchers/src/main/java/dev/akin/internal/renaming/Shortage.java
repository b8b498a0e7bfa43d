package dev.akin.internal.renaming;

import dev.akin.internal.pairing.Candidates;
import dev.akin.internal.pairing.Pairing;
import dev.akin.internal.renaming.Demands.Item;
import dev.akin.internal.renaming.Demands.Partner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sees at once what a search would find only after trying every order: that there are too few
 * actual items, or too few actual ids, for each expected one to have its own.
 */
final class Shortage implements Pairing.Judge {
  private Shortage() {}

  private record Slot(Slots container, int position) {}

  static boolean isAbsent(Map<Item, List<Partner>> choices, Renaming renaming) {
    Map<Object, Set<Object>> takers = new HashMap<>();
    choices.forEach(
        (item, partners) -> {
          Map<Id, List<Id>> targets = new HashMap<>();
          for (Partner partner : partners) {
            takers
                .computeIfAbsent(item, key -> new HashSet<>())
                .add(new Slot(item.container, partner.position()));
            partner.demands().links().stream()
                .collect(Collectors.toMap(Link::from, Link::to, (first, same) -> first))
                .forEach(
                    (from, to) -> targets.computeIfAbsent(from, key -> new ArrayList<>()).add(to));
          }
          // An id needs a target only if every partner asks for one.
          targets.forEach(
              (from, to) -> {
                if (to.size() == partners.size() && renaming.from(from) == null) {
                  takers
                      .computeIfAbsent(from, key -> new HashSet<>(to))
                      .retainAll(new HashSet<>(to));
                }
              });
        });
    return canEachHaveItsOwn(List.copyOf(takers.values()));
  }

  private static boolean canEachHaveItsOwn(List<Set<Object>> options) {
    Map<Object, Integer> numbers = new HashMap<>();
    options.forEach(some -> some.forEach(option -> numbers.putIfAbsent(option, numbers.size())));
    Candidates candidates = new Candidates(options.size(), numbers.size());
    for (int taker = 0; taker < options.size(); taker++) {
      int bucket = candidates.newBucket();
      candidates.assign(taker, bucket);
      options.get(taker).stream()
          .map(numbers::get)
          .forEach(number -> candidates.prepend(bucket, number));
    }
    Pairing pairing = Pairing.of(candidates, new Shortage());
    return IntStream.range(0, options.size())
        .allMatch(taker -> pairing.partnerOf(taker) != Pairing.NONE);
  }

  @Override
  public boolean fits(int expected, int actual) {
    return true;
  }

  @Override
  public boolean goesOnWithout(int expected) {
    return false;
  }
}
