package dev.akin.internal.evidence;

import dev.akin.internal.copy.AccessOrder;
import dev.akin.internal.copy.ScratchCopy;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.FieldMember;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.OtherContainers;
import dev.akin.internal.value.Shape;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The fields that count only through a class's own {@code equals}: transient ones, and a
 * collection's layout.
 */
public final class HiddenFields {
  private HiddenFields() {}

  /** Whether a field of a collection is a table, a node, or its contents over again. */
  public static boolean isTableOrContents(Member field, Object collection) {
    return field.declaredType().isArray()
        || field.read(collection) instanceof Map.Entry
        || field.restatesContentsOf(collection);
  }

  /** A container of the JDK's with the same contents as a collection, and nothing else. */
  public static Object plainCopy(Object collection) {
    return collection instanceof Map<?, ?> map
        ? new HashMap<>(map)
        : collection instanceof Set<?> set
            ? new HashSet<>(set)
            : new ArrayList<>((Collection<?>) collection);
  }

  /** Those of one value that its equals may read. */
  public static List<Member> readByEquals(Object value) {
    Shape shape = Shape.of(value);
    if (!shape.hasHiddenFields()
        || !shape.hasHandWrittenEquals()
        || OtherContainers.isOfALibrary(shape.type())) {
      return List.of();
    } else if (shape.kind().isContainer()) {
      return besideTheItems(value, shape);
    }
    ScratchCopy copy = ScratchCopy.of(value);
    if (copy != null) {
      shape.hidden().forEach(copy::clear);
    }
    return shape.kind() != Kind.OBJECT || (copy != null && copy.isEqualTo(value))
        ? List.of()
        : shape.hidden();
  }

  /**
   * A collection has an equals for their sake if it departs from the JDK's contract, or replaces
   * the equals of the JDK's base class.
   */
  private static List<Member> besideTheItems(Object collection, Shape shape) {
    boolean departs =
        !AccessOrder.keeping(() -> collection.equals(plainCopy(collection)), collection);
    Class<?> base = Classes.declarerOf(shape.type(), "equals", Object.class).getSuperclass();
    boolean replaces =
        Classes.isJdk(base) && Classes.declarerOf(base, "equals", Object.class) != Object.class;
    // A hash table keeps its own layout in transient fields.
    boolean isTable = shape.kind() != Kind.LIST && Modifier.isAbstract(base.getModifiers());
    return shape.hidden().stream()
        .filter(
            field ->
                departs
                    || (replaces
                        && !(isTable
                            && Modifier.isTransient(((FieldMember) field).field().getModifiers()))))
        .filter(field -> !isTableOrContents(field, collection))
        .toList();
  }
}
