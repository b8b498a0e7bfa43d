package dev.akin.internal.copy;

import static java.util.Objects.requireNonNullElse;

import dev.akin.core.CheckException;
import dev.akin.internal.guard.Nesting;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.jdk.JdkCopies;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.standin.UnorderedView;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a value with all that can change in it, or only its collections, maps and arrays. What
 * equals only itself stays as it is: a mock, a lambda, a proxy, and a JDK value that has no copy.
 */
public final class Copies {
  private static final int INERT_LEVELS = 4;
  private static final int INERT_ITEMS = 100;

  private final IdentityHashMap<Object, Object> made = new IdentityHashMap<>();
  private final boolean objectsToo;
  private final boolean withParts;

  /** Whether the copy leaves out what is far down, and what could load or record a call. */
  private boolean inert;

  /**
   * Whether the copy loads what a database has yet to give, and holds that in place of its proxy.
   */
  private boolean loads;

  private int level;

  private Copies(boolean objectsToo, boolean withParts) {
    this.withParts = withParts;
    this.objectsToo = objectsToo;
  }

  public static @Nullable Object ofContainers(@Nullable Object value) {
    return new Copies(false, true).copyOfRoot(value);
  }

  /** A container with the very same items in it; any other value as it is. */
  public static @Nullable Object ofOneContainer(@Nullable Object value) {
    return new Copies(false, false).copyOfRoot(value);
  }

  public static @Nullable Object deep(@Nullable Object value) {
    return new Copies(true, true).copyOfRoot(value);
  }

  /** A deep copy with every lazy part loaded. */
  static @Nullable Object loaded(@Nullable Object value) {
    Copies copies = new Copies(true, true);
    copies.loads = true;
    return copies.copyOfRoot(value);
  }

  /**
   * The top of a value, with null for each mock and unloaded part, so that its methods are safe to
   * call.
   */
  public static @Nullable Object inert(Object value) {
    Copies copies = new Copies(true, true);
    copies.inert = true;
    return holdsOnlyScalars(value) ? value : copies.copyOfRoot(value);
  }

  /** Whether an object's methods can reach no other object through its fields. */
  public static boolean holdsOnlyScalars(Object value) {
    Shape shape = Shape.of(value);
    return shape.kind() == Kind.OBJECT
        && !shape.isMatcher()
        && StandIns.ifUnloaded(value) == null
        && StandIns.of(value) == value
        && Stream.concat(Arrays.stream(shape.members()), shape.hidden().stream())
            .map(member -> member.read(value))
            .allMatch(part -> part == null || Shape.of(part).kind() == Kind.SCALAR);
  }

  private boolean isLeftOut(Object value, Shape shape) {
    if (shape.kind() == Kind.SCALAR) {
      return false;
    } else if (level == INERT_LEVELS
        || StandIns.ifUnloaded(value) != null
        || shape.isGenerated()
        || StandIns.of(value) instanceof Identity) {
      return true;
    }
    return shape.kind().isContainer()
        && (level > 2
            || (value instanceof Map<?, ?> map ? map.size() : Items.of(value).size())
                > INERT_ITEMS);
  }

  /** Filling a set or a map runs its keys' equals. */
  private @Nullable Object copyOfRoot(@Nullable Object value) {
    return value == null ? null : AccessOrder.keeping(() -> copy(value), value);
  }

  private @Nullable Object copy(@Nullable Object given) {
    if (loads && given != null && (StandIns.isProxy(given) || StandIns.ifUnloaded(given) != null)) {
      Object loaded = Objects.requireNonNull(StandIns.of(given));
      return loaded == given ? copyAsItIs(given) : copy(loaded);
    }
    return copyAsItIs(given);
  }

  private @Nullable Object copyAsItIs(@Nullable Object value) {
    Shape shape = Shape.of(value);
    if (inert && value != null && isLeftOut(value, shape)) {
      return null;
    } else if (value == null
        || !(withParts || made.isEmpty())
        || shape.kind() == Kind.SCALAR
        || shape.kind() == Kind.ERROR
        || shape.isMatcher()
        || !(objectsToo || shape.kind().isContainer())
        || (objectsToo && StandIns.ifUnloaded(value) != null)
        || StandIns.of(value) instanceof Identity) {
      return value;
    } else if (made.containsKey(value)) {
      return made.get(value);
    }
    int[] nesting = Nesting.enter();
    level++;
    try {
      return shape.kind().isContainer() ? container(value) : object(value, shape);
    } catch (ReflectiveOperationException e) {
      throw Undecided.because(
          "copying " + Classes.noun(value.getClass()), requireNonNullElse(e.getCause(), e));
    } finally {
      level--;
      Nesting.exit(nesting);
    }
  }

  private Object object(Object value, Shape shape) throws ReflectiveOperationException {
    if (value.getClass() == AtomicReference.class) {
      AtomicReference<@Nullable Object> copy = new AtomicReference<>();
      made.put(value, copy);
      copy.set(copy(((AtomicReference<?>) value).get()));
      return copy;
    } else if (shape.type().isRecord()) {
      return record(value, shape);
    }
    boolean byFields =
        shape.hasOnlyOwnState()
            && (shape.kind() != Kind.OPAQUE || shape.overridesEquals())
            && !StandIns.isProxy(value);
    Object copy = byFields ? Classes.allocate(shape.type()) : JdkCopies.of(value, this::copy);
    return copy == value ? value : withOwnFields(value, copy);
  }

  /** Of its own class where that can be cloned, so that it fits the field that held it. */
  @SuppressWarnings("unchecked") // a clone takes what its original held
  private Object container(Object value) throws ReflectiveOperationException {
    Class<?> type = value.getClass();
    if (type.isArray()) {
      return array(value);
    } else if (objectsToo && Shape.of(value).members().length > 0 && hasOnlyOwnState(type)) {
      return withOwnFields(value, Classes.allocate(type));
    }
    boolean clones =
        value instanceof Cloneable
            && Methods.hasPublic(type, "clone")
            && Classes.isJdk(Classes.declarerOf(type, "clone"));
    Object clone =
        clones && (objectsToo || Classes.isJdk(type))
            ? withOwnFields(
                value,
                (value instanceof EnumSet ? EnumSet.class : Classes.declarerOf(type, "clone"))
                    .getMethod("clone")
                    .invoke(value))
            : (objectsToo && !inert) ? JdkCopies.emptyLike(value) : null;
    if (loads && clone == null && Shape.of(value).members().length > 0) {
      throw new CheckException(Classes.noun(type) + " cannot be copied with its own fields");
    }
    if (value instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> copy =
          clone == null
              ? emptyMapFor(map.keySet())
              : (Map<@Nullable Object, @Nullable Object>) clone;
      made.put(value, copy);
      copy.clear();
      map.forEach((key, item) -> copy.put(copy(key), copy(item)));
      return copy;
    }
    Collection<@Nullable Object> items =
        clone != null
            ? (Collection<@Nullable Object>) clone
            : value instanceof Set<?> set
                ? Collections.newSetFromMap(emptyMapFor(set))
                : new ArrayList<>();
    Object copy =
        clone != null || value instanceof Set || value instanceof List
            ? items
            : Items.isOrdered(value)
                ? Collections.unmodifiableCollection(items)
                : new UnorderedView<>(items);
    made.put(value, copy);
    items.clear();
    ((Collection<?>) value).forEach(item -> items.add(copy(item)));
    return copy;
  }

  /**
   * A map or a set that goes by identity may hold keys that are equal, and its copy must keep them
   * all.
   */
  private static <V extends @Nullable Object> Map<@Nullable Object, V> emptyMapFor(Set<?> keys) {
    return new HashSet<>(keys).size() < keys.size()
        ? new IdentityHashMap<>()
        : new LinkedHashMap<>();
  }

  private Object array(Object array) {
    int length = Array.getLength(array);
    Class<?> itemType = array.getClass().getComponentType();
    Object copy = Array.newInstance(itemType, length);
    System.arraycopy(array, 0, copy, 0, length);
    made.put(array, copy);
    for (int i = 0; copy instanceof Object[] items && i < length; i++) {
      Object item = copy(items[i]);
      items[i] = itemType.isInstance(item) ? item : items[i];
    }
    return copy;
  }

  private Object record(Object value, Shape shape) throws ReflectiveOperationException {
    made.put(value, value); // a cycle cannot lead to a record that is not built yet
    List<Field> fields = Classes.fieldsToCopy(shape.type());
    @Nullable Object[] parts = new Object[fields.size()];
    boolean changed = false;
    for (int i = 0; i < parts.length; i++) {
      Object part = fields.get(i).get(value);
      parts[i] = fitting(fields.get(i).getType(), part);
      changed |= parts[i] != part;
    }
    Object copy = value;
    if (changed) {
      Constructor<?> canonical =
          shape
              .type()
              .getDeclaredConstructor(fields.stream().map(Field::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      copy = canonical.newInstance(parts);
    }
    made.put(value, copy);
    return copy;
  }

  private Object withOwnFields(Object value, Object copy) throws ReflectiveOperationException {
    made.put(value, copy);
    // An enhanced entity's own fields of Hibernate's lead to its session.
    List<Field> fields =
        Classes.fieldsToCopy(value.getClass()).stream()
            .filter(field -> !(loads && field.getName().startsWith("$$_hibernate_")))
            .toList();
    // A cycle may put the copy into a set before it is complete, and its hash must be right by
    // then.
    for (Field field : fields) {
      field.set(
          copy,
          inert && !Scalars.isCommon(field.get(value)) && !field.getType().isPrimitive()
              ? null
              : field.get(value));
    }
    for (Field field : fields) {
      if (!field.getName().startsWith("this$")) {
        field.set(copy, fitting(field.getType(), field.get(value)));
      } else {
        field.set(copy, made.getOrDefault(field.get(value), field.get(value)));
      }
    }
    return copy;
  }

  /**
   * A copy for a field. A library's container is copied field by field where no plain one would
   * fit.
   */
  private @Nullable Object fitting(Class<?> type, @Nullable Object value)
      throws ReflectiveOperationException {
    Object copy = type.isPrimitive() ? value : copy(value);
    if (value == null || copy == value || type.isInstance(copy)) {
      return copy;
    }
    return hasOnlyOwnState(value.getClass())
        ? withOwnFields(value, Classes.allocate(value.getClass()))
        : value;
  }

  private static boolean hasOnlyOwnState(Class<?> container) {
    return Classes.supertypes(container).stream()
        .filter(Classes::isJdk)
        .allMatch(owner -> owner == Object.class || Modifier.isAbstract(owner.getModifiers()));
  }
}
