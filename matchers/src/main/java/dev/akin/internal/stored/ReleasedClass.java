package dev.akin.internal.stored;

import dev.akin.core.CheckException;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.PerClass;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** What formats 1 and 2 know about a class. */
final class ReleasedClass {
  private static final Set<Class<?>> SCALARS =
      Set.of(
          String.class,
          Integer.class,
          Long.class,
          Double.class,
          Boolean.class,
          Character.class,
          Float.class,
          Short.class,
          Byte.class,
          Class.class);

  private static final PerClass<ReleasedClass> KNOWN =
      new PerClass<>() {
        @Override
        protected ReleasedClass compute(Class<?> type) {
          return new ReleasedClass(type);
        }
      };

  final Class<?> type;
  final boolean scalar;
  final boolean container;
  final boolean error;

  /** The JDK's type through which it is read, if it is a holder. */
  final @Nullable Class<?> holder;

  /** Its fields that are not transient, captured values among them, superclass first. */
  final List<Field> state = new ArrayList<>();

  final List<Field> transients = new ArrayList<>();
  final Class<?> equalsOwner;

  /** A class in the hierarchy that is closed to reflection. */
  @Nullable Class<?> closed;

  boolean hasTransient;
  boolean inheritsJdkState;
  boolean extendsConcreteJdkClass;

  private @Nullable Format2Class inFormat2;

  private ReleasedClass(Class<?> type) {
    this.type = type;
    scalar = SCALARS.contains(type) || Enum.class.isAssignableFrom(type);
    container =
        !scalar
            && (type.isArray()
                || Collection.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type));
    error = !container && Throwable.class.isAssignableFrom(type);
    holder = scalar || container || error ? null : ReleasedJdkTypes.holderOf(type);
    equalsOwner = Classes.declarerOf(type, "equals", Object.class);
    for (Class<?> owner = scalar || Classes.isJdk(type) ? Object.class : type;
        owner != Object.class;
        owner = owner.getSuperclass()) {
      List<Field> declared =
          Arrays.stream(owner.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .toList();
      if (Classes.isJdk(owner)) {
        extendsConcreteJdkClass |= !Modifier.isAbstract(owner.getModifiers());
        inheritsJdkState |= !declared.isEmpty();
        continue;
      }
      for (int i = declared.size() - 1; i >= 0; i--) {
        addFirst(declared.get(i));
      }
    }
  }

  static ReleasedClass of(@Nullable Object value) {
    return KNOWN.get(value == null ? String.class : value.getClass());
  }

  Format2Class inFormat2() {
    inFormat2 = inFormat2 == null ? new Format2Class(this) : inFormat2;
    return inFormat2;
  }

  private void addFirst(Field field) {
    String name = field.getName();
    Class<?> owner = field.getDeclaringClass();
    boolean captured =
        name.startsWith("val$")
            || name.startsWith("$$delegate_")
            || (name.startsWith("$")
                && !name.equals("$outer")
                && owner.getEnclosingClass() != null
                && !owner.isMemberClass());
    if (!field.isSynthetic() || captured) {
      boolean isTransient = Modifier.isTransient(field.getModifiers());
      hasTransient |= isTransient;
      if (field.trySetAccessible()) {
        (isTransient ? transients : state).add(0, field);
      } else if (!isTransient) {
        closed = owner;
      }
    }
  }

  /** Whether it is a leaf for lack of fields to go by, given those that a format counts. */
  boolean hidesItsState(List<Field> counted) {
    return Classes.isJdk(type)
        || inheritsJdkState
        || closed != null
        || (hasTransient && counted.isEmpty())
        || type.isSynthetic();
  }

  /**
   * Some fields by the names that they are stored under. One that a subclass hides needs its own.
   */
  static Map<String, Field> byName(List<Field> fields) {
    String[] names = new String[fields.size()];
    Set<String> taken = new HashSet<>();
    for (int i = names.length - 1; i >= 0; i--) {
      Field field = fields.get(i);
      String name =
          field.getName().substring(field.isSynthetic() ? field.getName().lastIndexOf('$') + 1 : 0);
      names[i] =
          taken.add(name)
              ? name
              : field.getDeclaringClass().getSimpleName() + "." + field.getName();
    }
    Map<String, Field> named = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      named.put(names[i], fields.get(i));
    }
    return named;
  }

  static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new CheckException(Classes.opensAdvice(field.getDeclaringClass()), e);
    }
  }

  /** A value with its own fields, after what the JDK's API shows of it and before any items. */
  Contents contents(
      Object value, @Nullable Class<?> readAs, List<Contents.Child> own, boolean hasFields) {
    if (container) {
      boolean ordered =
          !(value instanceof Collection<?> items)
              || value instanceof List
              || (!(value instanceof Set)
                  && items.spliterator().hasCharacteristics(Spliterator.ORDERED));
      return Contents.ofContainer(hasFields ? type : null, own, value, ordered);
    }
    List<Contents.Child> parts =
        new ArrayList<>(
            readAs != null
                ? ReleasedJdkTypes.partsOf(value, readAs)
                : error ? ReleasedJdkTypes.partsOfError(value) : List.of());
    parts.addAll(own);
    return Contents.ofMembers(
        readAs == null || hasFields ? type : readAs,
        parts,
        readAs != null && ReleasedJdkTypes.hasOneUnnamedPart(readAs));
  }
}
