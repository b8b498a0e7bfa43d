package dev.akin.internal.stored;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.guard.Calling;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields that format 2 stores of one object. It tries what a field does on a shallow copy. */
record Format2Object(Object value, ReleasedClass known, Format2Class traits, boolean plain) {
  private static final Pattern HASH = Pattern.compile("(?i).*hash.*|h");
  private static final Pattern OWN_HASH =
      Pattern.compile(
          "(?i)[_$]*(i|m|my|cached|memoized|(pre)?computed)?_?hash_?(code|value)?(cache)?");
  private static final Pattern TEXT = Pattern.compile("(?i).*(str|text|repr|cache).*");

  List<Contents.Child> fields(boolean besideItems, Predicate<String> isNamed) {
    // This asks equals, which may fill a field, so it comes first.
    List<Map.Entry<String, Field>> hidden = besideItems ? List.of() : readByEquals();
    List<Contents.Child> parts = new ArrayList<>();
    for (Map.Entry<String, Field> each :
        Stream.concat(traits.counted.entrySet().stream(), hidden.stream()).toList()) {
      String name = each.getKey();
      Field field = each.getValue();
      if (!Format2Class.isLazy(field) && isNamed.test(name)) {
        parts.add(new Contents.Child(new Step.Name(name), read(field, value)));
      } else if (besideItems
          ? Format2Class.isBesideTheItems(field)
          : plain
              ? !isCache(name, field)
              : !((traits.implementsContents || hidden.contains(each))
                  && restates(read(field, value)))) {
        parts.add(partOf(name, field));
      }
    }
    return parts;
  }

  private List<Map.Entry<String, Field>> readByEquals() {
    List<Map.Entry<String, Field>> hidden = List.copyOf(traits.hidden.entrySet());
    Predicate<Field> isRead;
    if (hidden.isEmpty()
        || !traits.handWrittenEquals
        || !(plain || (known.container && !traits.ofALibrary))) {
      return List.of();
    } else if (plain) {
      Object copy = copy();
      traits.hidden.values().stream()
          .filter(field -> copy != null)
          .forEach(field -> set(field, requireNonNull(copy), blankOf(field)));
      boolean ignored = copy != null && isEqual(copy);
      isRead = field -> !ignored;
    } else {
      boolean departs =
          !value.equals(
              value instanceof Map<?, ?> map
                  ? new HashMap<>(map)
                  : value instanceof Set<?> set
                      ? new HashSet<>(set)
                      : new ArrayList<>((Collection<?>) value));
      Class<?> base = known.equalsOwner.getSuperclass();
      boolean replaces =
          Classes.isJdk(base) && Classes.declarerOf(base, "equals", Object.class) != Object.class;
      boolean isTable = !(value instanceof List) && Modifier.isAbstract(base.getModifiers());
      isRead =
          field ->
              (departs || (replaces && !(isTable && Modifier.isTransient(field.getModifiers()))))
                  && !(field.getType().isArray()
                      || read(field, value) instanceof Map.Entry
                      || restates(read(field, value)));
    }
    return hidden.stream()
        .filter(
            each ->
                isRead.test(each.getValue())
                    && !Objects.equals(read(each.getValue(), value), blankOf(each.getValue())))
        .toList();
  }

  /** Whether a field holds nothing but its owner's own items, keys or values over again. */
  private boolean restates(@Nullable Object content) {
    if (value instanceof Map.Entry<?, ?> entry) {
      return isSame(content, entry.getKey()) || isSame(content, entry.getValue());
    } else if (content == null || !ReleasedClass.of(content).container) {
      return false;
    }
    List<?> held = keysOrItems(content);
    List<?> own = keysOrItems(value);
    return held.size() == own.size()
        && IntStream.range(0, own.size()).allMatch(i -> isSame(held.get(i), own.get(i)));
  }

  private static List<?> keysOrItems(Object container) {
    return container instanceof Map<?, ?> map
        ? new ArrayList<>(map.keySet())
        : container instanceof Collection<?> items
            ? new ArrayList<>(items)
            : IntStream.range(0, Array.getLength(container))
                .mapToObj(i -> Array.get(container, i))
                .toList();
  }

  private static boolean isSame(@Nullable Object one, @Nullable Object other) {
    return one == other || (ReleasedClass.of(one).scalar && Objects.equals(one, other));
  }

  private boolean isCache(String name, Field field) {
    Class<?> type = Classes.boxed(field.getType());
    if (type == Integer.class && HASH.matcher(name).matches()) {
      return !traits.entity
          && (isFilledBy(Object::hashCode, field)
              || (OWN_HASH.matcher(name).matches() && followsFromEquals(field)));
    }
    return type == String.class
        && Format2Class.mayBeFilled(field)
        && TEXT.matcher(name).matches()
        && !traits.entity
        && !traits.setters.contains(name.toLowerCase(Locale.ROOT))
        && isFilledBy(Object::toString, field);
  }

  private boolean isFilledBy(Function<Object, Object> method, Field field) {
    Object copy = copy();
    Object result = copy == null ? null : ask(method, copy);
    if (copy == null || result == null || !result.equals(read(field, copy))) {
      return false;
    }
    boolean hasEquals = known.equalsOwner != Object.class;
    if (!result.equals(read(field, value)) && hasEquals && result instanceof Integer) {
      return isEqual(copy); // a hash may wait behind any number, such as -1
    } else if ((hasEquals && !isEqual(copy)) || result.equals(blankOf(field))) {
      return false;
    }
    return (!hasEquals || isEqual(set(field, copy, blankOf(field))))
        && result.equals(ask(method, set(field, copy, blankOf(field))))
        && result.equals(read(field, copy));
  }

  private boolean followsFromEquals(Field field) {
    Object copy = copy();
    return copy != null
        && read(field, value) instanceof Integer hash
        && hash.equals(ask(Object::hashCode, copy))
        && isEqual(set(field, copy, hash + 1));
  }

  private Contents.Child partOf(String name, Field field) {
    Object content = read(field, value);
    if (Format2Class.isKotlinDelegate(field) && content != null) {
      return new Contents.Child(
          new Step.Name(name.replaceFirst("\\$delegate$", "")), resultOf(content));
    }
    Method getter = Format2Class.isLazy(field) && !traits.entity ? traits.getters.get(name) : null;
    if (getter != null
        && (content == null
            || (content instanceof AtomicReference<?> slot && slot.get() == null))) {
      Object first = filled(field, getter);
      // A getter that makes up a new id or time is no property of the value.
      content =
          first == null
                  || (new Format2().isLeaf(valueIn(first))
                      && !Objects.equals(valueIn(first), valueIn(filled(field, getter))))
              ? content
              : first;
    }
    return new Contents.Child(
        new Step.Name(name),
        getter == null || getter.getReturnType() == AtomicReference.class
            ? content
            : valueIn(content));
  }

  static @Nullable Object resultOf(Object lazy) {
    return lazy instanceof Supplier
        ? Calling.method(lazy, Supplier.class.getName(), "get")
        : Calling.method(lazy, "kotlin.Lazy", "getValue");
  }

  private static @Nullable Object valueIn(@Nullable Object content) {
    Object inner = content instanceof AtomicReference<?> slot ? slot.get() : content;
    return inner == content && content instanceof AtomicReference
        ? null
        : inner; // Lombok's mark for null
  }

  private @Nullable Object filled(Field field, Method getter) {
    Object copy = copy();
    if (copy == null) {
      return null;
    } else if (field.getType() == AtomicReference.class && read(field, value) != null) {
      set(field, copy, new AtomicReference<>());
    }
    try {
      getter.invoke(copy);
      return read(field, copy);
    } catch (ReflectiveOperationException e) {
      Undecided.rethrowIfFatal(requireNonNullElse(e.getCause(), e));
      return null;
    }
  }

  /** Null if there can be none, or its methods could look a host up. */
  private @Nullable Object copy() {
    List<Field> fields = Classes.fieldsToCopy(known.type);
    if (!plain
        || known.type.isRecord()
        || fields.stream().anyMatch(field -> field.getType() == URL.class)) {
      return null;
    }
    try {
      Object copy = Classes.allocate(known.type);
      fields.forEach(field -> set(field, copy, read(field, value)));
      return copy;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  private static @Nullable Object blankOf(Field field) {
    return Array.get(Array.newInstance(field.getType(), 1), 0);
  }

  private static @Nullable Object read(Field field, Object owner) {
    return ReleasedClass.read(field, owner);
  }

  private static Object set(Field field, Object copy, @Nullable Object content) {
    try {
      field.set(copy, content);
      return copy;
    } catch (IllegalAccessException e) {
      throw Undecided.because("setting " + field.getName() + " in a copy", e);
    }
  }

  private static @Nullable Object ask(Function<Object, Object> method, Object copy) {
    try {
      return method.apply(copy);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      Undecided.rethrowIfFatal(e);
      return null;
    }
  }

  private boolean isEqual(Object copy) {
    return Boolean.TRUE.equals(ask(other -> value.equals(other) && other.equals(value), copy));
  }
}
