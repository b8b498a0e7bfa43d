package dev.akin.internal.stored;

import dev.akin.core.Matcher;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What format 2 takes a class for, going by its declarations. */
final class Format2Class {

  /** The fields that count by themselves, and those that count only through {@code equals}. */
  final Map<String, Field> counted;

  final Map<String, Field> hidden;

  /** Whether it implements a collection or an entry, so that a field may only hold the contents. */
  final boolean implementsContents;

  final boolean handWrittenEquals;
  final boolean entity;
  final boolean memoizer;
  final boolean ofALibrary;
  final boolean libraryContainer;
  final boolean unordered;
  final Set<String> setters;
  final Map<String, Method> getters = new HashMap<>();

  Format2Class(ReleasedClass known) {
    Class<?> type = known.type;
    implementsContents =
        !known.extendsConcreteJdkClass && (known.container || known.holder == Map.Entry.class);
    List<Field> shown = known.state.stream().filter(field -> counts(field, known)).toList();
    counted = ReleasedClass.byName(shown);
    hidden =
        ReleasedClass.byName(
            Stream.concat(
                    known.state.stream().filter(field -> !shown.contains(field)),
                    known.transients.stream())
                .toList());
    handWrittenEquals =
        !Classes.isJdk(known.equalsOwner)
            && !(type.isRecord()
                && !Methods.of(
                        type,
                        method ->
                            method.getName().equals("equals")
                                && Modifier.isFinal(method.getModifiers())
                                && Arrays.equals(
                                    method.getParameterTypes(), new Class<?>[] {Object.class}))
                    .isEmpty());
    entity =
        Classes.supertypes(type).stream()
            .filter(owner -> !owner.isInterface())
            .flatMap(owner -> Arrays.stream(owner.getDeclaredAnnotations()))
            .anyMatch(
                mark ->
                    mark.annotationType()
                        .getName()
                        .matches(
                            "(jakarta|javax)\\.persistence\\.(Entity|MappedSuperclass|Embeddable)"));
    boolean plain =
        !type.isRecord()
            && !Matcher.class.isAssignableFrom(type)
            && !Classes.inherits(type, "org.hamcrest.Matcher");
    memoizer = plain && known.equalsOwner == Object.class && isMemoizer(shown);
    ofALibrary = isOfALibrary(type);
    libraryContainer =
        plain
            && known.equalsOwner != Object.class
            && ofALibrary
            && hasIteratorAndSize(type)
            && Classes.supertypes(type).stream()
                .anyMatch(owner -> owner.getTypeParameters().length > 0 && !Classes.isJdk(owner));
    unordered =
        Classes.supertypes(type).stream()
            .anyMatch(
                face -> face.isInterface() && face.getSimpleName().matches("Set|Map|Bag|Multimap"));
    setters =
        Arrays.stream(type.getMethods())
            .map(Method::getName)
            .filter(name -> name.startsWith("set"))
            .map(name -> name.substring(3).toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    Methods.withoutParameters(type).stream()
        .filter(method -> !Methods.memberName(method.getName()).equals(method.getName()))
        .forEach(method -> getters.put(Methods.memberName(method.getName()), method));
  }

  private boolean counts(Field field, ReleasedClass known) {
    Class<?> outer = field.getDeclaringClass().getEnclosingClass();
    boolean nodeOfAMap =
        outer != null
            && (Map.class.isAssignableFrom(outer)
                || Set.class.isAssignableFrom(outer)
                || outer.isInterface());
    return !implementsContents
        || (known.container
            ? (isShown(field) && !field.getName().equals("size"))
            : (!nodeOfAMap || isShown(field)));
  }

  private static boolean isShown(Field field) {
    Class<?> owner = field.getDeclaringClass();
    String property =
        Character.toUpperCase(field.getName().charAt(0)) + field.getName().substring(1);
    return owner.isRecord()
        || Methods.hasPublic(owner, "get" + property)
        || Methods.hasPublic(owner, "is" + property);
  }

  /** Whether a field of a library's container is stored beside its items. */
  static boolean isBesideTheItems(Field field) {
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
            || isShown(field)
            || (!isOfALibrary(field.getDeclaringClass())
                && Methods.hasPublic(field.getDeclaringClass(), field.getName())));
  }

  private static boolean isOfALibrary(Class<?> type) {
    return Classes.supertypes(type).stream()
            .filter(face -> face.isInterface() && !Classes.isJdk(face) && hasIteratorAndSize(face))
            .count()
        > 1;
  }

  private static boolean hasIteratorAndSize(Class<?> type) {
    return Methods.hasPublic(type, "iterator")
        && (Methods.hasPublic(type, "size") || Methods.hasPublic(type, "length"));
  }

  static boolean isKotlinDelegate(Field field) {
    return field.getType().getName().equals("kotlin.Lazy");
  }

  static boolean isLazy(Field field) {
    return !isKotlinDelegate(field)
        && (field.getType() == AtomicReference.class
            || (Modifier.isVolatile(field.getModifiers()) && !field.getType().isPrimitive()));
  }

  static boolean mayBeFilled(Field field) {
    return isKotlinDelegate(field) || isLazy(field) || !Modifier.isFinal(field.getModifiers());
  }

  /** Nothing but code, a slot for that code's result, and perhaps a lock and a flag. */
  private static boolean isMemoizer(List<Field> fields) {
    boolean code = false;
    boolean slot = false;
    for (Field field : fields) {
      Class<?> type = field.getType();
      if (type.isInterface()
          && (type.getName().matches(".*(Supplier|Function0)") || type == Callable.class)) {
        code = true;
      } else if (!slot && !type.isPrimitive() && mayBeFilled(field)) {
        slot = true;
      } else if (type != boolean.class
          && !(field.getGenericType() == Object.class && !mayBeFilled(field))
          && !Classes.inherits(type, "java.util.concurrent.locks.Lock")) {
        return false;
      }
    }
    return code && slot && fields.size() < 6;
  }
}
