package dev.akin.internal.value;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Iteration;
import dev.akin.internal.guard.Nesting;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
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

  /**
   * Whether the order of a container's items counts, so that they have positions that a path can
   * name.
   */
  public static boolean isOrdered(@Nullable Object container) {
    return !(container instanceof Collection<?> collection)
        || container instanceof List
        || (!(container instanceof Set) && promisesOrder(collection));
  }

  /**
   * Whether a collection, a set too, gives its items in the same order on every run. Many a queue
   * and many a view of an ordered map does, although its spliterator does not say so.
   */
  public static boolean promisesOrder(Collection<?> collection) {
    if (collection.spliterator().hasCharacteristics(Spliterator.ORDERED)) {
      return true;
    }
    Class<?> type = collection.getClass();
    if (collection instanceof Queue) {
      return !goesByPriority(collection) && wrappedBy(collection).noneMatch(Items::goesByPriority);
    }
    return !(collection instanceof Set)
        && (isAnOrderedMap(type.getEnclosingClass())
            || (type.getSimpleName().endsWith("Values")
                && wrappedBy(collection).anyMatch(map -> isAnOrderedMap(map.getClass()))));
  }

  private static boolean goesByPriority(Object queue) {
    return queue instanceof Queue
        && (Methods.hasPublic(queue.getClass(), "comparator")
            || Classes.supertypes(queue.getClass()).stream()
                .anyMatch(
                    type ->
                        type.getSimpleName().matches(".*(Priority|Heap|Delay|CheckedQueue).*")));
  }

  private static boolean isAnOrderedMap(@Nullable Class<?> type) {
    return type != null
        && Stream.<Class<?>>of(EnumMap.class, SortedMap.class, LinkedHashMap.class)
            .anyMatch(ordered -> ordered.isAssignableFrom(type));
  }

  /** What a view or a wrapper holds in its fields, the object around an inner class included. */
  private static Stream<Object> wrappedBy(Object view) {
    return Classes.fieldsToCopy(view.getClass()).stream()
        .map(field -> new FieldMember("", field, false).read(view))
        .filter(Objects::nonNull);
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

  /** Whether a value has items, and is not one string of bytes. */
  public static boolean areSeveralValues(@Nullable Object value) {
    return Shape.of(value).kind().hasItems() && !(value instanceof byte[]);
  }
}
