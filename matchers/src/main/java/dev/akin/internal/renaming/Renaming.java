package dev.akin.internal.renaming;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A one-to-one map from some of a sample's ids to actual ones, with the place that settled each.
 */
public final class Renaming {
  private final Map<Id, Link> bySample = new HashMap<>();
  private final Map<Id, Link> byActual = new HashMap<>();
  private final List<Link> inOrder = new ArrayList<>();

  public @Nullable Link from(Id sample) {
    return bySample.get(sample);
  }

  public @Nullable Link to(Id actual) {
    return byActual.get(actual);
  }

  public int size() {
    return inOrder.size();
  }

  /** Adds each link that clashes with none so far, and returns whether all of them hold now. */
  public boolean addAll(List<Link> links) {
    boolean all = true;
    for (Link link : links) {
      Link known = bySample.get(link.from());
      if (known == null && byActual.putIfAbsent(link.to(), link) == null) {
        bySample.put(link.from(), link);
        inOrder.add(link);
      } else {
        all &= known != null && known.to().equals(link.to());
      }
    }
    return all;
  }

  /** Takes back the latest links, down to an earlier size. */
  public void truncate(int size) {
    while (inOrder.size() > size) {
      Link link = inOrder.remove(inOrder.size() - 1);
      bySample.remove(link.from());
      byActual.remove(link.to());
    }
  }
}
