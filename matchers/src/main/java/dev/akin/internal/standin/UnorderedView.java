package dev.akin.internal.standin;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A view of a collection in which order does not count. */
public final class UnorderedView<E extends @Nullable Object> extends AbstractCollection<E> {
  private final Collection<E> items;

  public UnorderedView(Collection<E> items) {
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
