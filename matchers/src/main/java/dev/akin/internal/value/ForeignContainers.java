package dev.akin.internal.value;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Containers outside the JDK's interfaces, such as Scala's and Vavr's, known by their methods. */
public final class ForeignContainers {
  private ForeignContainers() {}

  /** A generic class with an iterator and a size. Its caller has seen that it overrides equals. */
  static boolean includes(Class<?> type) {
    return hasIteratorAndSize(type)
        && supertypes(type)
            .anyMatch(owner -> owner.getTypeParameters().length > 0 && !Classes.isJdk(owner));
  }

  private static boolean hasIteratorAndSize(Class<?> type) {
    return Methods.hasPublic(type, "iterator")
        && (Methods.hasPublic(type, "size") || Methods.hasPublic(type, "length"));
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
    Deque<Class<?>> open = new ArrayDeque<>(all);
    for (Class<?> next = open.poll(); next != null; next = open.poll()) {
      Stream.concat(Stream.ofNullable(next.getSuperclass()), Arrays.stream(next.getInterfaces()))
          .filter(all::add)
          .forEach(open::add);
    }
    return all.stream();
  }

  /**
   * Whether it belongs to a library of collections, and is no class of a user's that holds some
   * items.
   */
  public static boolean isOfALibrary(Class<?> type) {
    return supertypes(type)
            .filter(face -> face.isInterface() && !Classes.isJdk(face) && hasIteratorAndSize(face))
            .count()
        > 1;
  }

  /** Whether its library calls it a set, a map or a bag, and not a sorted or linked one. */
  public static boolean isUnordered(Class<?> type) {
    return supertypes(type)
        .anyMatch(
            face -> face.isInterface() && face.getSimpleName().matches("Set|Map|Bag|Multimap"));
  }

  /** Whether a field is part of what the container holds, and not of how it is laid out. */
  public static boolean counts(Member member) {
    Field field = ((FieldMember) member).field();
    Class<?> type = field.getType();
    boolean data =
        type == String.class
            || type.isEnum()
            || type == long.class
            || Number.class.isAssignableFrom(type)
            || type == UUID.class
            || type.getPackageName().equals("java.time");
    boolean holdsItems =
        type.isArray() || Iterable.class.isAssignableFrom(type) || type == Object.class;
    return !holdsItems
        && (data
            || Fields.isShown(field)
            || (!isOfALibrary(field.getDeclaringClass())
                && Methods.hasPublic(field.getDeclaringClass(), field.getName())));
  }
}
