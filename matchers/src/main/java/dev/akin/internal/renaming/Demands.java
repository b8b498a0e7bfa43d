package dev.akin.internal.renaming;

import java.util.ArrayList;
import java.util.List;

/**
 * What the comparison of two values asks of a renaming.
 *
 * @param links those that must all hold
 * @param items the expected items that each need one of their partners
 */
public record Demands(List<Link> links, List<Item> items) {
  public Demands() {
    this(new ArrayList<>(2), new ArrayList<>(0));
  }

  public boolean isEmpty() {
    return links.isEmpty() && items.isEmpty();
  }

  /** An actual item that an expected one could pair with, and what that would ask. */
  public record Partner(int position, Demands demands) {}

  /** An expected item of a container. */
  public static final class Item {
    final Slots container;
    final int position;
    final List<Partner> partners;

    public Item(Slots container, int position, List<Partner> partners) {
      this.container = container;
      this.position = position;
      this.partners = partners;
    }

    public boolean hasAChoice() {
      return partners.size() > 1;
    }
  }
}
