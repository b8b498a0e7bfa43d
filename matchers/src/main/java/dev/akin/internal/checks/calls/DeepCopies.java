package dev.akin.internal.checks.calls;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.guard.Nesting;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import dev.akin.internal.standin.Identity;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a call's arguments with all that can change in them. What equals only itself stays as it
 * is: a mock, a lambda, a proxy, and any value of the JDK's that is no container, holder or date.
 */
@SuppressWarnings({"JavaUtilDate", "UnnecessaryStringBuilder"}) // users' values
public final class DeepCopies {
  private final IdentityHashMap<Object, Object> made = new IdentityHashMap<>();

  private DeepCopies() {}

  public static @Nullable Object[] of(@Nullable Object[] arguments) {
    return (Object[]) requireNonNull(new DeepCopies().copy(arguments));
  }

  private @Nullable Object copy(@Nullable Object value) {
    Shape shape = Shape.of(value);
    if (value == null
        || shape.kind() == Kind.SCALAR
        || shape.kind() == Kind.ERROR
        || shape.isMatcher()
        || StandIns.ifUnloaded(value) != null
        || StandIns.of(value) instanceof Identity) {
      return value;
    } else if (made.containsKey(value)) {
      return made.get(value);
    }
    int[] nesting = Nesting.enter();
    try {
      return copyByKind(value, shape);
    } catch (ReflectiveOperationException e) {
      throw Undecided.because(
          "copying " + Classes.noun(value.getClass()), requireNonNullElse(e.getCause(), e));
    } finally {
      Nesting.exit(nesting);
    }
  }

  private Object copyByKind(Object value, Shape shape) throws ReflectiveOperationException {
    Class<?> type = value.getClass();
    if (value instanceof Date date) {
      return withOwnFields(value, date.clone());
    } else if (value instanceof Calendar calendar) {
      return withOwnFields(value, calendar.clone());
    } else if (shape.kind().isContainer()) {
      return container(value);
    } else if (shape.kind() == Kind.WRAPPER && Classes.isJdk(type)) {
      return holder(value);
    } else if (shape.kind() != Kind.OBJECT
        || Classes.inherits(type, "org.hibernate.proxy.HibernateProxy")) {
      return value;
    }
    return type.isRecord() ? record(value, shape) : withOwnFields(value, Classes.allocate(type));
  }

  /** Of its own class where that can be cloned, so that it fits the field that held it. */
  @SuppressWarnings("unchecked") // a clone takes what its original held
  private Object container(Object value) throws ReflectiveOperationException {
    if (value.getClass().isArray()
        || !(value instanceof Cloneable)
        || !Methods.hasPublic(value.getClass(), "clone")
        || !Classes.isJdk(Classes.declarerOf(value.getClass(), "clone"))
        || value instanceof EnumSet) {
      return ArgumentCopies.container(value, made, this::copy);
    }
    Object clone = withOwnFields(value, value.getClass().getMethod("clone").invoke(value));
    if (value instanceof Map<?, ?> map) {
      ((Map<?, ?>) clone).clear();
      map.forEach(
          (key, item) ->
              ((Map<@Nullable Object, @Nullable Object>) clone).put(copy(key), copy(item)));
    } else {
      ((Collection<?>) clone).clear();
      ((Collection<?>) value)
          .forEach(item -> ((Collection<@Nullable Object>) clone).add(copy(item)));
    }
    return clone;
  }

  private Object holder(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(this::copy);
    } else if (value instanceof AtomicReference<?> reference) {
      AtomicReference<@Nullable Object> copy = new AtomicReference<>();
      made.put(value, copy);
      copy.set(copy(reference.get()));
      return copy;
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return new AbstractMap.SimpleEntry<>(copy(entry.getKey()), copy(entry.getValue()));
    }
    return value instanceof StringBuilder text
        ? new StringBuilder(text)
        : value instanceof AtomicInteger number
            ? new AtomicInteger(number.get())
            : value instanceof AtomicLong number
                ? new AtomicLong(number.get())
                : value instanceof AtomicBoolean flag ? new AtomicBoolean(flag.get()) : value;
  }

  private Object record(Object value, Shape shape) throws ReflectiveOperationException {
    made.put(value, value); // a cycle cannot lead to a record that is not built yet
    Member[] members = shape.members();
    @Nullable Object[] parts = new Object[members.length];
    boolean changed = false;
    for (int i = 0; i < members.length; i++) {
      Object part = members[i].read(value);
      parts[i] = fitting(members[i].declaredType(), part);
      changed |= parts[i] != part;
    }
    Constructor<?> canonical =
        shape
            .type()
            .getDeclaredConstructor(
                Arrays.stream(members).map(Member::declaredType).toArray(Class<?>[]::new));
    Object copy = changed && canonical.trySetAccessible() ? canonical.newInstance(parts) : value;
    made.put(value, copy);
    return copy;
  }

  private Object withOwnFields(Object value, Object copy) throws ReflectiveOperationException {
    made.put(value, copy);
    for (Field field : Classes.fieldsToCopy(value.getClass())) {
      field.set(
          copy,
          field.getName().startsWith("this$")
              ? field.get(value)
              : fitting(field.getType(), field.get(value)));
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
    boolean allOwnState =
        Stream.<Class<?>>iterate(value.getClass(), Objects::nonNull, Class::getSuperclass)
            .filter(Classes::isJdk)
            .allMatch(owner -> owner == Object.class || Modifier.isAbstract(owner.getModifiers()));
    return allOwnState ? withOwnFields(value, Classes.allocate(value.getClass())) : value;
  }
}
