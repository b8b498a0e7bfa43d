package dev.akin.internal.lookup;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.reflect.Lambda;
import dev.akin.internal.reflect.Methods;
import dev.akin.internal.reflect.PerClass;
import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a member by name: a map's entry, else a getter, else a field. */
public final class NamedMembers {
  /** What {@link #read} gives for a member that is not there, which is not the same as null. */
  public static final Object MISSING = new Object();

  private static final PerClass<Accessors> ACCESSORS =
      new PerClass<>() {
        @Override
        protected Accessors compute(Class<?> type) {
          return new Accessors(type);
        }
      };

  private NamedMembers() {}

  public static @Nullable Object read(Object owner, @Nullable Object key) {
    if (owner instanceof Map<?, ?> map) {
      return entry(map, key);
    }
    Accessors.Accessor own =
        key instanceof String name ? ACCESSORS.get(owner.getClass()).get(name) : null;
    if (StandIns.jsonField(owner) != null && StandIns.of(owner) instanceof Map<?, ?> members) {
      Object member = entry(members, key);
      return member != MISSING || own == null ? member : own.read(owner);
    }
    // A lazy proxy may answer a getter without loading.
    boolean getter = own != null && own.isMethod();
    Object standIn =
        (getter && (!Shape.of(owner).mayHaveStandIns(true) || StandIns.ifUnloaded(owner) != null))
            ? owner
            : StandIns.toRead(owner);
    if (own != null && getter && (standIn instanceof NamedFields || !(standIn instanceof Map))) {
      return own.read(owner);
    }
    // The fields of a proxy are blank, so the stand-in's come first.
    Object found =
        (standIn == null || standIn.getClass() == owner.getClass()) ? MISSING : read(standIn, key);
    return found != MISSING || own == null ? found : own.read(owner);
  }

  /** Reads a member to compare with another object's field, which a getter might have wrapped. */
  public static @Nullable Object fieldElseGetter(Object owner, @Nullable Object key) {
    Object source = requireNonNull(StandIns.of(owner));
    Member field = key instanceof String name ? Shape.of(source).member(name) : null;
    return (field == null || source instanceof Map) ? read(owner, key) : field.read(source);
  }

  /** The keys or member names that a value has, for messages. */
  public static Collection<?> keys(Object owner) {
    Object source = requireNonNull(StandIns.toRead(owner));
    return source instanceof Map<?, ?> map
        ? map.keySet()
        : ACCESSORS.get(source.getClass()).names();
  }

  /** Whether it is certain, with nothing read, that an owner has no such member. */
  public static boolean isUnknownToTheClass(Object owner, @Nullable Object key) {
    return !(owner instanceof Map)
        && !Shape.of(owner).mayHaveStandIns(true)
        && !(key instanceof String name && ACCESSORS.get(owner.getClass()).get(name) != null);
  }

  /** Whether a method of this name exists, which was not called since it may change its object. */
  public static boolean isWithheld(Object owner, String name) {
    return ACCESSORS.get(owner.getClass()).withholds(name);
  }

  private static @Nullable Object entry(Map<?, ?> map, @Nullable Object key) {
    if (map.getClass() == HashMap.class) {
      return map.containsKey(key) ? map.get(key) : MISSING;
    }
    // Another map's get may reorder it, add a default, ignore case or refuse the key's type.
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (Objects.equals(key, entry.getKey())) {
        return entry.getValue();
      }
    }
    return MISSING;
  }

  /** The member that a getter reads, as a path names it; null if it is no method reference. */
  public static @Nullable String readBy(Lambda getter) {
    String method = getter.method();
    Shape owner = Shape.ofClass(getter.parameter());
    if (method == null || owner.member(method) != null) {
      return method;
    }
    String name = Methods.memberName(method);
    return Arrays.stream(owner.members())
        .map(Member::name)
        .filter(name::equalsIgnoreCase)
        .min(Comparator.comparing(field -> !field.equals(name)))
        .orElse(name);
  }

  /**
   * The public methods that show a number, a flag or a text of an object, and do not seem to change
   * it.
   */
  public static List<Method> plainReaders(Class<?> type) {
    return Methods.withoutParameters(type).stream()
        .filter(
            method ->
                Modifier.isPublic(method.getModifiers())
                    && (method.getReturnType().isPrimitive()
                        || method.getReturnType() == String.class)
                    && !ReadOnlyRule.isAnAction(Methods.memberName(method.getName())))
        .toList();
  }
}
