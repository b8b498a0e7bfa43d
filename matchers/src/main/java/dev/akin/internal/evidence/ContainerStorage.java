package dev.akin.internal.evidence;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.copy.Copies;
import dev.akin.internal.copy.ScratchCopy;
import dev.akin.internal.guard.Iteration;
import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.path.Step;
import dev.akin.internal.value.FieldMember;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.OtherContainers;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the storage of a container that implements none of the JDK's collections from the fields
 * that say something more. It tries each field on a copy: storage is what the iterator reads, and
 * what holds nothing but the items.
 */
public final class ContainerStorage {
  private final Object container;
  private final List<?> items;
  private @Nullable Boolean equalsReadsItems;

  private ContainerStorage(Object container, List<?> items) {
    this.container = container;
    this.items = items;
  }

  /** Null if the items cannot be read without touching the container itself. */
  public static @Nullable ContainerStorage of(Object container) {
    if (OtherContainers.isOfALibrary(container.getClass())) {
      try {
        return new ContainerStorage(container, Iteration.itemsOf(container));
      } catch (CheckException endless) {
        return null;
      }
    }
    List<?> items = itemsOf(ScratchCopy.isolated(container));
    return items == null ? null : new ContainerStorage(container, items);
  }

  private static @Nullable List<?> itemsOf(@Nullable ScratchCopy copy) {
    return copy != null && copy.ask(Iteration::itemsOf) instanceof List<?> items ? items : null;
  }

  public List<?> items() {
    return items;
  }

  /** Whether a field only lays the items out, here and in another container of the same class. */
  public boolean includes(Member field, ContainerStorage other) {
    Object mine = field.read(container);
    Object theirs = field.read(other.container);
    if (OtherContainers.isOfALibrary(container.getClass())
        || !OtherContainers.mayBeStorage(field)) {
      return OtherContainers.isDeclaredByALibrary(field);
    } else if (field.declaredType().isPrimitive()) {
      return !Objects.equals(mine, theirs) && isUnshownPosition(field, theirs);
    }
    boolean spare =
        items.isEmpty() && mine != null && mine.getClass().isArray() && equalsReadsItems();
    return (LazyValues.isLock(field, container) && LazyValues.isLock(field, other.container))
        || spare
        || ((iteratorReads(field, null) || other.iteratorReads(field, null))
            && holdsOnlyItems(mine)
            && other.holdsOnlyItems(theirs));
  }

  /** Whether the field holds the items, in a set or a map that gives them in no fixed order. */
  public boolean holdsItemsInNoOrder(Member field) {
    Object content = field.read(container);
    Collection<?> held =
        content instanceof Map<?, ?> map
            ? map.keySet()
            : content instanceof Collection<?> collection ? collection : List.of();
    return !Items.promisesOrder(held);
  }

  /**
   * Whether its equals looks at the items: some change that its iterator shows, equals notices too.
   */
  public boolean equalsReadsItems() {
    if (equalsReadsItems == null) {
      Shape shape = Shape.of(container);
      equalsReadsItems =
          shape.traits().mayAskEquals()
              && Stream.concat(Arrays.stream(shape.members()), shape.hidden().stream())
                  .filter(
                      field ->
                          !field.declaredType().isPrimitive() || field.declaredType() == int.class)
                  .anyMatch(
                      field -> {
                        Object changed =
                            field.read(container) instanceof Integer number
                                    && field.declaredType() == int.class
                                ? (Object) (number + 1)
                                : null;
                        return iteratorReads(field, changed)
                            && !requireNonNull(ScratchCopy.of(container))
                                .set(field, changed)
                                .isEqualTo(container);
                      });
    }
    return equalsReadsItems;
  }

  /**
   * Whether its equals takes it for a bag: two items change places in a copy, and equals does not
   * mind.
   */
  public boolean equalsIgnoresOrder() {
    for (Member field : Shape.of(container).members()) {
      Object slots = Copies.ofOneContainer(field.read(container));
      List<?> held =
          slots instanceof Object[] array
              ? Arrays.asList(array)
              : slots instanceof List<?> list ? list : List.of();
      int first = items.size() < 2 ? -1 : indexIn(held, items.get(0));
      int last = first < 0 ? -1 : indexIn(held, items.get(items.size() - 1));
      if (last >= 0 && field.declaredType().isInstance(slots) && equalsReadsItems()) {
        Collections.swap(held, first, last);
        return iteratorReads(field, slots)
            && requireNonNull(ScratchCopy.of(container)).set(field, slots).isEqualTo(container);
      }
    }
    return false;
  }

  private static int indexIn(List<?> held, @Nullable Object item) {
    return IntStream.range(0, held.size()).filter(i -> held.get(i) == item).findFirst().orElse(-1);
  }

  private boolean iteratorReads(Member field, @Nullable Object otherContent) {
    List<?> given =
        itemsOf(requireNonNull(ScratchCopy.isolated(container)).set(field, otherContent));

    return given == null
        || given.size() != items.size()
        || IntStream.range(0, given.size()).anyMatch(i -> !isLike(given.get(i), items.get(i)));
  }

  /** An iterator may make its items anew. */
  private static boolean isLike(@Nullable Object one, @Nullable Object other) {
    return one == other || (one != null && other != null && OwnEquals.agrees(one, other));
  }

  /**
   * A count or a position: the iterator goes by it, or equals goes by the items and no public
   * method shows it.
   */
  private boolean isUnshownPosition(Member field, @Nullable Object otherContent) {
    FieldMember declared = (FieldMember) field;
    Method accessor = Shape.of(container).traits().getterOf(field);
    if (Modifier.isPublic(declared.field().getModifiers())
        || declared.isShown()
        || (accessor != null
            && Modifier.isPublic(accessor.getModifiers())
            && accessor.getReturnType() == field.declaredType()
            && !accessor.getName().matches("size|length"))) {
      return false;
    }
    return iteratorReads(field, otherContent)
        || (field.declaredType() != boolean.class
            && equalsReadsItems()
            && NamedMembers.plainReaders(container.getClass()).stream()
                .allMatch(
                    reader ->
                        Objects.equals(
                            String.valueOf(
                                requireNonNull(ScratchCopy.isolated(container)).call(reader)),
                            String.valueOf(
                                requireNonNull(ScratchCopy.isolated(container))
                                    .set(field, otherContent)
                                    .call(reader)))));
  }

  /**
   * Whether all that is reached from a field is an item, a part of an entry that is one, or a link
   * between them.
   */
  private boolean holdsOnlyItems(@Nullable Object content) {
    Set<@Nullable Object> known = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<@Nullable Object> scalars = new HashSet<>();
    for (Object item : items) {
      for (Object part :
          item instanceof Map.Entry<?, ?> entry
              ? Arrays.asList(item, entry.getKey(), entry.getValue())
              : Collections.singleton(item)) {
        (Scalars.isScalar(part) ? scalars : known).add(part);
      }
    }
    if (content instanceof Object[] slots
        && equalsReadsItems()
        && Arrays.stream(slots)
                .filter(
                    slot ->
                        known.contains(slot) || (Scalars.isScalar(slot) && scalars.contains(slot)))
                .count()
            >= items.size()) {
      return true; // its other slots are spare, whatever was left in them
    }
    known.add(container);
    Deque<Object> open = new ArrayDeque<>(Stream.ofNullable(content).toList());
    for (Object next = open.poll(); next != null; next = open.poll()) {
      if (Scalars.isScalar(next) ? scalars.contains(next) : !known.add(next)) {
        continue;
      } else if (Shape.of(next).kind().isLeaf()) {
        return false;
      }
      for (Iterator<Part> parts = Part.allOf(next); parts.hasNext(); ) {
        Part part = parts.next();
        // A node may keep a hash, a height or a colour.
        boolean ofANode =
            part.step() instanceof Step.Name name
                && requireNonNull(Shape.of(next).member(name.word())).declaredType().isPrimitive()
                && equalsReadsItems();
        Stream.of(
                ofANode ? null : part.value(),
                part.step() instanceof Step.Key key ? key.key() : null)
            .filter(Objects::nonNull)
            .forEach(open::add);
      }
    }
    return true;
  }
}
