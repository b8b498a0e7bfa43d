package dev.akin.internal.stored;

import dev.akin.internal.path.Step;
import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.text.Escapes;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a format stores of a value that has parts.
 *
 * @param owner the class to name before the bracket, if any
 * @param opening the words and the bracket that open it
 * @param sorted whether its parts have no order of their own
 * @param container whether it has items or entries
 */
public record Contents(
    @Nullable Class<?> owner,
    String opening,
    Iterator<Child> parts,
    boolean sorted,
    boolean container) {
  /** A part, and the way to it; the content of an Optional or the like has none. */
  public record Child(@Nullable Step step, @Nullable Object value) {}

  /** An object, or a holder whose content has no name. */
  public static Contents ofMembers(Class<?> owner, List<Child> members, boolean unnamed) {
    return new Contents(owner, unnamed ? "[" : "{", members.iterator(), false, false);
  }

  /** A lazy value, by its result and then any members. */
  public static Contents ofLazy(List<Child> parts) {
    return new Contents(null, "lazy [", parts.iterator(), false, false);
  }

  /** An array, a collection or a map, after its own members. */
  public static Contents ofContainer(
      @Nullable Class<?> owner, List<Child> members, Object container, boolean ordered) {
    boolean map =
        container instanceof Map && !(container instanceof List || container instanceof Set);
    String bracket =
        map
            ? "{"
            : container instanceof List
                ? "["
                : container instanceof Set
                    ? "set {"
                    : !(container instanceof Collection)
                        ? "array ["
                        : ordered ? "collection [" : "collection {";
    String lead = owner == null ? Escapes.visible(NamedFields.typeOf(container)) : " ";
    Iterator<?> items =
        map
            ? ((Map<?, ?>) container).entrySet().iterator()
            : container instanceof Collection<?> collection
                ? collection.iterator()
                : IntStream.range(0, Array.getLength(container))
                    .mapToObj(i -> Array.get(container, i))
                    .iterator();
    return new Contents(
        owner,
        lead + bracket,
        both(members, items, map, ordered),
        container instanceof Map || !ordered,
        true);
  }

  /** A container that implements none of the JDK's collections, after its own members. */
  public static Contents ofItems(
      Class<?> owner, List<Child> members, List<?> items, boolean ordered) {
    return new Contents(
        owner,
        ordered ? " [" : " {",
        both(members, items.iterator(), false, ordered),
        !ordered,
        true);
  }

  private static Iterator<Child> both(
      List<Child> members, Iterator<?> items, boolean entries, boolean ordered) {
    return new Iterator<>() {
      private int at = -members.size();

      @Override
      public boolean hasNext() {
        return at < 0 || items.hasNext();
      }

      @Override
      public Child next() {
        if (at < 0) {
          return members.get(members.size() + at++);
        }
        Object item = items.next();
        return entries && item instanceof Map.Entry<?, ?> entry
            ? new Child(new Step.Key(entry.getKey()), entry.getValue())
            : new Child(Step.item(ordered, at++, item), item);
      }
    };
  }
}
