package dev.akin.internal.adapt;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A view of a collection in which order does not count. */
public final class Bag<E extends @Nullable Object> extends AbstractCollection<E> {
  private final Collection<E> items;

  public Bag(Collection<E> items) {
    this.items = items;
  }

  @Override
  public Iterator<E> iterator() {
    return items.iterator();
  }

  @Override
  public int size() {
    return items.size();
  }
}
