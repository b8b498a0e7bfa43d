package dev.akin.internal.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the fields in which a container keeps its contents from those that say something more. */
public final class Storage {
  private Storage() {}

  /** Whether a field of a container is a table, a node, or its contents over again. */
  public static boolean includes(Member field, Object container) {
    Object content = field.read(container);
    return field.declaredType().isArray()
        || content instanceof Map.Entry
        || restates(content, container);
  }

  /** Whether a field holds nothing but its owner's own items, keys or values over again. */
  public static boolean restates(@Nullable Object content, Object owner) {
    if (owner instanceof Map.Entry<?, ?> entry) {
      return isSame(content, entry.getKey()) || isSame(content, entry.getValue());
    }
    if (content == null || !Shape.of(content).kind().isContainer()) {
      return false;
    }
    Iterator<?> held =
        content instanceof Map<?, ?> map ? map.keySet().iterator() : Items.of(content).iterator();
    Iterator<?> own =
        (owner instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) owner).iterator();
    while (held.hasNext() && own.hasNext()) {
      if (!isSame(held.next(), own.next())) {
        return false;
      }
    }
    return !held.hasNext() && !own.hasNext();
  }

  private static boolean isSame(@Nullable Object one, @Nullable Object other) {
    return one == other || (Shape.of(one).kind() == Kind.SCALAR && Objects.equals(one, other));
  }

  /** A container of the JDK's with the same contents, and nothing else. */
  public static Object plainCopy(Object container) {
    return container instanceof Map<?, ?> map
        ? new HashMap<>(map)
        : container instanceof Set<?> set
            ? new HashSet<>(set)
            : new ArrayList<>((Collection<?>) container);
  }
}
