package dev.akin.internal.renaming;

import dev.akin.core.CheckException;
import dev.akin.internal.renaming.Demands.Item;
import dev.akin.internal.renaming.Demands.Partner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses a partner for each item, so that the links of all of them extend one renaming. */
public final class RenamingSearch {
  private static final int MOST_STEPS = 20_000_000;

  private final Renaming renaming;
  private final List<Item> paired = new ArrayList<>();
  private int steps;

  private RenamingSearch(Renaming renaming) {
    this.renaming = renaming;
  }

  /**
   * Gives each item the first partner that fits, and returns whether that met every demand. If not,
   * the renaming is a near one, against which to show what is left.
   */
  public static boolean firstFit(Demands demands, Renaming renaming) {
    RenamingSearch search = new RenamingSearch(renaming);
    boolean linksHold = renaming.addAll(demands.links());
    List<Item> open = new ArrayList<>(demands.items());
    open.sort(Comparator.comparingInt(item -> item.partners.size()));
    List<Item> leftOver = new ArrayList<>();
    for (int i = 0; i < open.size(); i++) {
      List<Partner> fitting = search.partnersLeft(open.get(i), 1);
      if (fitting.isEmpty()) {
        leftOver.add(open.get(i));
      } else {
        search.pair(open.get(i), fitting.get(0), open);
      }
    }
    leftOver.forEach(item -> renaming.addAll(item.partners.get(0).demands().links()));
    search.unpairFrom(0);
    return linksHold && leftOver.isEmpty();
  }

  /** Whether any choice of partners meets every demand. The renaming is left as it was. */
  public static boolean exists(Demands demands, Renaming renaming) {
    RenamingSearch search = new RenamingSearch(renaming);
    int size = renaming.size();
    boolean exists = renaming.addAll(demands.links()) && search.completes(demands.items());
    search.unpairFrom(0);
    renaming.truncate(size);
    return exists;
  }

  /** The error for a search that has gone past one of its limits. */
  public static CheckException overBudget(String limit) {
    return new CheckException(
        "lining up the ids of items that look alike takes more than the limit of "
            + limit
            + "; compare something else that tells the items apart, or give them an order");
  }

  private boolean completes(List<Item> items) {
    List<Item> open = pairThoseWithoutAChoice(items);
    if (open == null || open.isEmpty()) {
      return open != null;
    }
    Map<Item, List<Partner>> choices = new LinkedHashMap<>();
    open.forEach(item -> choices.put(item, partnersLeft(item, Integer.MAX_VALUE)));
    if (!Shortage.isAbsent(choices, renaming)) {
      return false;
    }
    Item next = mostConstrained(choices);
    int links = renaming.size();
    int pairs = paired.size();
    for (Partner partner : Objects.requireNonNull(choices.remove(next))) {
      List<Item> rest = new ArrayList<>(choices.keySet());
      pair(next, partner, rest);
      if (completes(rest)) {
        return true;
      }
      renaming.truncate(links);
      unpairFrom(pairs);
    }
    return false;
  }

  /** Returns the items that still have a choice, or null if one is left with no partner. */
  private @Nullable List<Item> pairThoseWithoutAChoice(List<Item> items) {
    List<Item> open = items;
    for (int before = -1; before < paired.size(); ) {
      before = paired.size();
      List<Item> pending = new ArrayList<>(open);
      open = new ArrayList<>();
      for (int i = 0; i < pending.size(); i++) {
        List<Partner> left = partnersLeft(pending.get(i), 2);
        if (left.isEmpty()) {
          return null;
        } else if (left.size() == 1) {
          pair(pending.get(i), left.get(0), pending);
        } else {
          open.add(pending.get(i));
        }
      }
    }
    return open;
  }

  /**
   * Items that share no id with another come last: they could be paired in every order before a
   * clash among the others showed.
   */
  private Item mostConstrained(Map<Item, List<Partner>> choices) {
    Map<Id, Item> firstHolder = new HashMap<>();
    Set<Item> linked = new HashSet<>();
    choices.forEach(
        (item, partners) -> {
          Demands demands = partners.get(0).demands();
          if (!demands.items().isEmpty()) {
            linked.add(item);
          }
          for (Link link : demands.links()) {
            Item holder = firstHolder.computeIfAbsent(link.from(), id -> item);
            if (holder != item && renaming.from(link.from()) == null) {
              Collections.addAll(linked, item, holder);
            }
          }
        });
    return Collections.min(
            choices.entrySet(),
            Comparator.<Map.Entry<Item, List<Partner>>, Boolean>comparing(
                    choice -> !linked.contains(choice.getKey()))
                .thenComparing(choice -> choice.getValue().size()))
        .getKey();
  }

  private List<Partner> partnersLeft(Item item, int most) {
    List<Partner> left = new ArrayList<>(2);
    int size = renaming.size();
    for (int i = 0; i < item.partners.size() && left.size() < most; i++) {
      Partner partner = item.partners.get(i);
      if (++steps > MOST_STEPS) {
        throw overBudget("20,000,000 steps");
      }
      if (item.container.isFree(item.position, partner.position())
          && renaming.addAll(partner.demands().links())) {
        left.add(partner);
      }
      renaming.truncate(size);
    }
    return left;
  }

  private void pair(Item item, Partner partner, List<Item> open) {
    item.container.take(item.position, partner.position());
    paired.add(item);
    renaming.addAll(partner.demands().links());
    open.addAll(partner.demands().items());
  }

  private void unpairFrom(int count) {
    while (paired.size() > count) {
      Item item = paired.remove(paired.size() - 1);
      item.container.release(item.position);
    }
  }
}
