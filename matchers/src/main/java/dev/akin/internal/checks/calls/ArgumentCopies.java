package dev.akin.internal.checks.calls;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.guard.Nesting;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.standin.UnorderedView;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies the collections, maps and arrays in a call's arguments, at any depth. Other objects are
 * kept.
 */
public final class ArgumentCopies {
  private final IdentityHashMap<Object, Object> made;
  private final UnaryOperator<@Nullable Object> parts;

  private ArgumentCopies(
      IdentityHashMap<Object, Object> made, @Nullable UnaryOperator<@Nullable Object> parts) {
    this.made = made;
    this.parts = parts == null ? this::copy : parts;
  }

  /** Copies one container, with its parts as a function gives them. */
  static Object container(
      Object value, IdentityHashMap<Object, Object> made, UnaryOperator<@Nullable Object> parts) {
    return new ArgumentCopies(made, parts).copyContainer(value);
  }

  private Object copyContainer(Object value) {
    return value instanceof Map<?, ?> map
        ? copyMap(map)
        : value instanceof Collection<?> collection ? copyCollection(collection) : copyArray(value);
  }

  public static @Nullable Object[] of(@Nullable Object[] arguments) {
    return (Object[])
        requireNonNull(new ArgumentCopies(new IdentityHashMap<>(), null).copy(arguments));
  }

  private @Nullable Object copy(@Nullable Object value) {
    Kind kind = Shape.of(value).kind();
    if (value == null || !kind.isContainer() || StandIns.of(value) instanceof Identity) {
      return value;
    } else if (made.containsKey(value)) {
      return made.get(value);
    }
    int[] nesting = Nesting.enter();
    try {
      return copyContainer(value);
    } finally {
      Nesting.exit(nesting);
    }
  }

  private Object copyMap(Map<?, ?> map) {
    Map<@Nullable Object, @Nullable Object> copy =
        map instanceof IdentityHashMap ? new IdentityHashMap<>() : new LinkedHashMap<>();
    made.put(map, copy);
    map.forEach((key, item) -> copy.put(parts.apply(key), parts.apply(item)));
    return copy;
  }

  private Object copyCollection(Collection<?> collection) {
    Collection<@Nullable Object> items =
        collection instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
    Object copy = items;
    if (!(collection instanceof Set || collection instanceof List)) {
      copy =
          Items.isOrdered(collection)
              ? Collections.unmodifiableCollection(items)
              : new UnorderedView<>(items);
    }
    made.put(collection, copy);
    collection.forEach(item -> items.add(parts.apply(item)));
    return copy;
  }

  private Object copyArray(Object array) {
    int length = java.lang.reflect.Array.getLength(array);
    Class<?> itemType = array.getClass().getComponentType();
    Object copy = java.lang.reflect.Array.newInstance(itemType, length);
    System.arraycopy(array, 0, copy, 0, length);
    made.put(array, copy);
    if (copy instanceof Object[] items) {
      for (int i = 0; i < length; i++) {
        Object item = parts.apply(items[i]);
        items[i] = itemType.isInstance(item) ? item : items[i];
      }
    }
    return copy;
  }
}
