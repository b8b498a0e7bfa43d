package dev.akin.internal.value;

import dev.akin.internal.jdk.ApiPart;
import dev.akin.internal.jdk.JdkContents;
import dev.akin.internal.jdk.JdkState;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sorts what a class is made of: the row that it takes in the table of equality, what the JDK's API
 * shows of it, and which of its own fields count.
 */
final class Layout {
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

  final Kind kind;
  final Class<?> family;
  final List<ApiPart> fromJdk;
  final FieldMember[] counted;

  /** The fields that only the class's own {@code equals} can weigh. */
  final FieldMember[] hidden;

  final Fields fields;

  Layout(Class<?> type) {
    Kind row = rowOf(type);
    boolean jdk = Classes.isJdk(type);
    JdkContents contents = row == Kind.OBJECT ? JdkContents.of(type) : null;
    fields = new Fields(jdk || row == Kind.SCALAR ? Object.class : type);
    kind =
        contents != null
            ? Kind.WRAPPER
            : row == Kind.OBJECT && (jdk || hidesItsState(type)) ? Kind.OPAQUE : row;
    family = contents == null ? type : contents.family();
    fromJdk =
        contents != null
            ? contents.members()
            : kind == Kind.ERROR
                ? JdkContents.ofError(type)
                : kind == Kind.OPAQUE ? JdkState.unseenByEquals(type) : List.of();
    boolean implementsContents =
        !fields.extendsConcreteJdkClass && (kind.isContainer() || family == Map.Entry.class);
    List<Field> shown = new ArrayList<>();
    List<Field> unshown = new ArrayList<>();
    for (Field field : fields.state) {
      (counts(field, type, implementsContents) ? shown : unshown).add(field);
    }
    unshown.addAll(fields.transients);
    counted = Fields.asMembers(shown, implementsContents);
    hidden = Fields.asMembers(unshown, true);
  }

  static Kind rowOf(Class<?> type) {
    if (SCALARS.contains(type) || Enum.class.isAssignableFrom(type)) {
      return Kind.SCALAR;
    } else if (type.isArray()) {
      return Kind.ARRAY;
    } else if (List.class.isAssignableFrom(type)) {
      return Kind.LIST;
    } else if (Set.class.isAssignableFrom(type)) {
      return Kind.SET;
    } else if (Map.class.isAssignableFrom(type)) {
      return Kind.MAP;
    } else if (Collection.class.isAssignableFrom(type)) {
      return Kind.COLLECTION;
    }
    return Throwable.class.isAssignableFrom(type) ? Kind.ERROR : Kind.OBJECT;
  }

  /**
   * An anonymous class may depend on its outer instance, so fields alone decide only if it has no
   * say.
   */
  private boolean hidesItsState(Class<?> type) {
    return fields.inheritsJdkState
        || fields.closed != null
        || (fields.hasTransient && fields.state.isEmpty())
        || type.isSynthetic()
        || (type.isAnonymousClass()
            && (fields.state.isEmpty()
                || Classes.declarerOf(type, "equals", Object.class) != Object.class));
  }

  /** Where a class implements a collection or a map's entry, a field may be mere layout. */
  private boolean counts(Field field, Class<?> type, boolean implementsContents) {
    if (kind == Kind.OPAQUE) {
      return !type.isSynthetic() && fields.closed == null;
    } else if (!implementsContents) {
      return true;
    }
    Class<?> outer = field.getDeclaringClass().getEnclosingClass();
    boolean nodeOfAMap =
        outer != null
            && (Map.class.isAssignableFrom(outer)
                || Set.class.isAssignableFrom(outer)
                || outer.isInterface());
    return kind.isContainer()
        ? (Fields.isShown(field) && !field.getName().equals("size"))
        : (!nodeOfAMap || Fields.isShown(field));
  }

  /**
   * The method that gives a lazy value's result; null unless the class holds code and a slot for
   * it.
   */
  @Nullable Method lazyAccessor(Class<?> type) {
    boolean code = false;
    boolean slot = false;
    for (FieldMember[] some : new FieldMember[][] {counted, hidden}) {
      for (FieldMember field : some) {
        code |= field.holdsCode();
        slot |= !field.holdsCode() && field.caching() != Caching.NONE;
      }
    }
    return !code || !slot
        ? null
        : Methods.withoutParameters(type).stream()
            .filter(
                method ->
                    method.getName().matches("get|getValue|value|force")
                        && !Modifier.isPrivate(method.getModifiers()))
            .findFirst()
            .orElse(null);
  }
}
