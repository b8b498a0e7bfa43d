package dev.akin.internal.value;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Iteration;
import dev.akin.internal.guard.Nesting;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.Spliterator;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Reads arrays, collections and other Iterables as lists with quick access by index. */
public final class Items {

  private Items() {}

  /** The items of a Java array or a List, or null for any other value. */
  public static @Nullable List<?> ofArray(@Nullable Object value) {
    Object source = readable(value);
    return source != null && Shape.of(source).kind().isIndexed() ? of(source) : null;
  }

  /** The items of an array or any Iterable, or null for any other value. */
  public static @Nullable List<?> ofContainer(@Nullable Object value) {
    Object source = readable(value);
    if (source != null && Shape.of(source).kind().hasItems()) {
      return of(source);
    }
    Iterable<?> iterable =
        source instanceof Iterable<?> standIn
            ? standIn
            : value instanceof Iterable<?> own ? own : null;
    if (iterable == null) {
      return null;
    }
    IdentityHashMap<Object, List<?>> drained = Nesting.drained();
    List<?> items = drained.get(iterable);
    if (items == null) {
      items = Iteration.drain(iterable.iterator());
      drained.put(iterable, items);
    }
    return items;
  }

  /** The items of a value that is known to be an array or a collection. */
  public static List<?> of(Object value) {
    return of(value, Shape.of(value));
  }

  /** The same, by a shape that is at hand: it answers faster than a test for an interface. */
  public static List<?> of(Object value, Shape shape) {
    if (shape.isRandomAccessList()) {
      return (List<?>) value;
    } else if (value instanceof Collection<?> collection) {
      return Arrays.asList(collection.toArray());
    }
    return value instanceof Object[] array ? Arrays.asList(array) : new Boxed(value);
  }

  /** Whether a container's items have positions that a path can name. */
  public static boolean isOrdered(@Nullable Object container) {
    if (container instanceof Collection<?> collection && !(container instanceof List)) {
      return !(container instanceof Set)
          && collection.spliterator().hasCharacteristics(Spliterator.ORDERED);
    }
    return true;
  }

  private static @Nullable Object readable(@Nullable Object value) {
    if (value instanceof BaseStream
        || (value instanceof Iterator && !(value instanceof Iterable))) {
      throw new CheckException(
          "checking "
              + (value instanceof Iterator ? "an Iterator" : "a Stream")
              + " would use it up; collect it into a List first, as toList() does");
    }
    return StandIns.toRead(value);
  }

  /** A primitive array, boxed an item at a time. */
  private static final class Boxed extends AbstractList<Object> implements RandomAccess {
    private final Object array;

    Boxed(Object array) {
      this.array = array;
    }

    @Override
    public Object get(int index) {
      // Reflection is some ten times slower, and these are the arrays that grow large.
      if (array instanceof byte[] bytes) {
        return bytes[index];
      } else if (array instanceof int[] ints) {
        return ints[index];
      } else if (array instanceof double[] doubles) {
        return doubles[index];
      }
      return java.lang.reflect.Array.get(array, index);
    }

    @Override
    public int size() {
      return java.lang.reflect.Array.getLength(array);
    }
  }
}
