package dev.akin.internal.value;

import dev.akin.core.CheckException;
import dev.akin.internal.path.Step;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing directly inside a value, as the walk sees it.
 *
 * @param step the way to it; null for the content of an Optional or an atomic
 * @param value what is there
 */
public record Part(@Nullable Step step, @Nullable Object value) {
  /**
   * The members, then the items or entries, of a value or its stand-in, read as they are asked for.
   */
  public static Iterator<Part> allOf(@Nullable Object value) {
    Shape shape = Shape.of(value);
    return value == null
        ? Collections.emptyIterator()
        : allOf(value, shape.kind(), shape.membersOf(value));
  }

  /** The same, for a value whose kind and members are given. */
  public static Iterator<Part> allOf(Object value, Kind kind, Member[] members) {
    boolean ordered = Items.isOrdered(value);
    boolean map = kind == Kind.MAP;
    Iterator<?> items =
        map
            ? ((Map<?, ?>) value).entrySet().iterator()
            : value instanceof Collection<?> collection
                ? collection.iterator()
                : kind == Kind.ARRAY ? Items.of(value).iterator() : Collections.emptyIterator();
    int shown = members.length;
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < shown || items.hasNext();
      }

      @Override
      public Part next() {
        int at = next++;
        if (at < shown) {
          return new Part(members[at].step(), members[at].read(value));
        }
        Object item = items.next();
        return map && item instanceof Map.Entry<?, ?> entry
            ? new Part(new Step.Key(entry.getKey()), entry.getValue())
            : new Part(Step.item(ordered, at - shown, item), item);
      }
    };
  }

  /** The members of a value by their names, in their order. */
  public static Map<String, @Nullable Object> membersOf(Object value) {
    Shape shape = Shape.of(value);
    String opens = shape.opensAdvice();
    if (opens != null) {
      throw new CheckException(opens);
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (Member member : shape.members()) {
      members.put(member.name(), member.read(value));
    }
    return members;
  }
}
