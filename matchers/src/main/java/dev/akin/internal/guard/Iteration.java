package dev.akin.internal.guard;

import static java.util.Objects.requireNonNullElse;

import dev.akin.core.CheckException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an iterator to its end, unless it seems to have none. */
public final class Iteration {
  private static final int LIMIT = 10_000_000;
  private static final int ITEMS_BETWEEN_LOOKS = 32;
  private static final String ENDLESS = "it may be endless: what it has given";

  private Iteration() {}

  public static List<@Nullable Object> drain(Iterator<?> iterator) {
    List<@Nullable Object> items = new ArrayList<>();
    long bytes = 0;
    long leastHeapUsed = Long.MAX_VALUE;
    Object previous = null;
    while (iterator.hasNext()) {
      if (items.size() == LIMIT) {
        throw new CheckException(
            "it has more than the limit of 10,000,000 items, and may be endless");
      } else if (items.size() % ITEMS_BETWEEN_LOOKS == ITEMS_BETWEEN_LOOKS - 1) {
        leastHeapUsed = Sizes.requireHeapSince(leastHeapUsed, ENDLESS);
      }
      Object item = iterator.next();
      bytes +=
          item == previous
              ? 0
              : item instanceof String text
                  ? 48L + text.length()
                  : item instanceof byte[] data ? 16L + data.length : 0;
      Sizes.requireHeap(bytes, ENDLESS);
      items.add(item);
      previous = item;
    }
    return items;
  }

  /** The items of a value that has an {@code iterator()}, which in Scala is not the JDK's. */
  public static List<?> itemsOf(Object container) {
    if (container instanceof Iterable<?> iterable) {
      return drain(iterable.iterator());
    }
    try {
      Method source = container.getClass().getMethod("iterator");
      Object cursor = call(source, container);
      Method hasNext = source.getReturnType().getMethod("hasNext");
      Method next = source.getReturnType().getMethod("next");
      return drain(
          new Iterator<>() {
            @Override
            public boolean hasNext() {
              return (boolean) call(hasNext, cursor);
            }

            @Override
            public Object next() {
              return call(next, cursor);
            }
          });
    } catch (NoSuchMethodException e) {
      throw Undecided.because("iterator()", e);
    }
  }

  private static Object call(Method method, Object target) {
    try {
      method.trySetAccessible();
      return method.invoke(target);
    } catch (ReflectiveOperationException e) {
      throw Undecided.because("iterator()", requireNonNullElse(e.getCause(), e));
    }
  }
}
