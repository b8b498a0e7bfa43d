package dev.akin.internal.value;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * The classes that may be containers, although they implement none of the JDK's collections. Their
 * declarations only raise the question: which of their fields are storage takes evidence.
 */
public final class OtherContainers {
  /** By package, the type that all the containers of a library have. */
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "scala.",
          "collection.Iterable",
          "io.vavr.",
          "collection.Traversable",
          "org.eclipse.collections.",
          "api.RichIterable");

  private OtherContainers() {}

  /** A generic class with an iterator and a size. Its caller has seen that it overrides equals. */
  static boolean includes(Class<?> type) {
    if (Methods.hasPublic(type, "iterator")
        && (Methods.hasPublic(type, "size") || Methods.hasPublic(type, "length"))) {
      return Classes.supertypes(type).stream()
          .anyMatch(owner -> owner.getTypeParameters().length > 0 && !Classes.isJdk(owner));
    }
    return false;
  }

  /** Whether it is a container of a library that Akin knows, in which every field is storage. */
  public static boolean isOfALibrary(Class<?> type) {
    return LIBRARIES.entrySet().stream()
        .anyMatch(library -> Classes.inherits(type, library.getKey() + library.getValue()));
  }

  public static boolean isDeclaredByALibrary(Member field) {
    return LIBRARIES.keySet().stream()
        .anyMatch(((FieldMember) field).field().getDeclaringClass().getName()::startsWith);
  }

  /** Whether such a library calls it a set, a map or a bag. */
  public static boolean isUnordered(Class<?> type) {
    return Classes.supertypes(type).stream()
        .anyMatch(
            face -> face.isInterface() && face.getSimpleName().matches("Set|Map|Bag|Multimap"));
  }

  /** Whether a field's type lets it hold items, a count, a position or a lock. */
  public static boolean mayBeStorage(Member field) {
    Class<?> type = field.declaredType();
    return type.isPrimitive()
        ? !Set.of(long.class, double.class, float.class, char.class).contains(type)
        : !(type == String.class
            || type.isEnum()
            || type == UUID.class
            || Number.class.isAssignableFrom(type)
            || type.getPackageName().equals("java.time"));
  }
}
