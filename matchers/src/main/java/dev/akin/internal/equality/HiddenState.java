package dev.akin.internal.equality;

import dev.akin.core.CheckException;
import dev.akin.internal.options.Options;
import dev.akin.internal.value.ForeignContainers;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a class keeps in fields that do not count by themselves: transient ones, and layout. */
final class HiddenState {
  private HiddenState() {}

  /**
   * Whether two collections have an equals of their own, and hidden fields in which it could see a
   * difference.
   */
  static boolean mayDiffer(Operands both) {
    if (!both.shape().hasHiddenFields() || !both.shape().hasHandWrittenEquals()) {
      return false;
    }
    for (Member field : both.shape().hiddenInCommonWith(both.actualShape())) {
      Object wanted = field.read(both.expected());
      Object found = field.read(both.actual());
      boolean storage =
          field.declaredType().isArray()
              || wanted instanceof Map.Entry
              || restates(wanted, both.expected());
      if (wanted != found
          && !storage
          && !(Leaves.isScalar(wanted) && Objects.equals(wanted, found))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the own equals of two collections with deeply equal items tells them apart by anything
   * else. Its no means nothing where it follows the JDK's contract, and the items have no equals.
   *
   * @param strictly whether the items were equal with no help from a template
   */
  static boolean differByEquals(Operands both, boolean strictly) {
    try {
      if (!mayDiffer(both) || Leaves.bothWays(both.expected(), both.actual())) {
        return false;
      }
      Object plain = plainCopy(both.expected());
      return plain.equals(plainCopy(both.actual()))
          || (strictly && both.shape().kind() != Kind.COLLECTION && !both.expected().equals(plain));
    } catch (CheckException e) {
      if (e.getCause() instanceof StackOverflowError) {
        return false;
      } // the items lead back here
      throw e;
    }
  }

  private static Object plainCopy(Object container) {
    return container instanceof Map<?, ?> map
        ? new HashMap<>(map)
        : container instanceof Set<?> set
            ? new HashSet<>(set)
            : new ArrayList<>((Collection<?>) container);
  }

  /** Whether a field holds nothing but its owner's own items, keys or values over again. */
  static boolean restates(@Nullable Object content, Object owner) {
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
    return one == other || (Leaves.isScalar(one) && Objects.equals(one, other));
  }

  /**
   * Compares deeply the items that two objects keep out of sight, and that their equals has
   * accepted.
   */
  static void compareItems(Walk walk, Operands both) {
    List<Member> hidden = both.shape().hiddenInCommonWith(both.actualShape());
    List<@Nullable Object> wanted = new ArrayList<>();
    List<@Nullable Object> found = new ArrayList<>();
    if (both.expected() instanceof Iterable && both.actual() instanceof Iterable) {
      if (hidden.stream()
          .anyMatch(
              field ->
                  !field.declaredType().isPrimitive()
                      && field.read(both.expected()) != field.read(both.actual()))) {
        wanted.addAll(ForeignContainers.itemsOf(both.expected()));
        found.addAll(ForeignContainers.itemsOf(both.actual()));
      }
    } else {
      for (Member field : hidden) {
        Object one = field.read(both.expected());
        Object other = field.read(both.actual());
        // Where equals does not agree on such a field, it is a cache.
        if (one != other && Shape.of(one).kind().isContainer() && Objects.deepEquals(one, other)) {
          wanted.add(one);
          found.add(other);
        }
      }
    }
    if (!wanted.isEmpty() || !found.isEmpty()) {
      Options options = both.options().belowTheLastPath();
      Frame items =
          Leaves.agree(wanted, found)
              ? new ListFrame(both.expected(), both.actual(), wanted, found, options)
              : UnorderedFrame.of(both.expected(), both.actual(), wanted, found, true, options);
      items.entered = both.shape().kind() == Kind.OBJECT && walk.enter();
      walk.descend(items);
    }
  }
}
