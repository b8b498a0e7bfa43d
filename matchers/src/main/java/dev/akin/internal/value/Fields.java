package dev.akin.internal.value;

import dev.akin.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The instance fields of a class, superclass first, as far as reflection may read them. */
final class Fields {
  final List<FieldMember> members = new ArrayList<>();
  boolean hasTransient;
  boolean inheritsJdkState;
  boolean extendsConcreteJdkClass;

  /** A class in the hierarchy that a user's module does not open to Akin. */
  @Nullable Class<?> closed;

  Fields(Class<?> type) {
    Set<String> names = new HashSet<>();
    for (Class<?> owner = type;
        owner != null && owner != Object.class;
        owner = owner.getSuperclass()) {
      if (Classes.isJdk(owner)) {
        extendsConcreteJdkClass |= !Modifier.isAbstract(owner.getModifiers());
        inheritsJdkState |= hasState(owner);
      } else {
        members.addAll(0, declaredBy(owner, names));
      }
    }
  }

  private List<FieldMember> declaredBy(Class<?> owner, Set<String> names) {
    List<FieldMember> declared = new ArrayList<>();
    for (Field field : owner.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) {
        continue;
      }
      if (Modifier.isTransient(field.getModifiers())) {
        hasTransient = true;
      } else if (field.trySetAccessible()) {
        String name = field.getName();
        // A field that a subclass hides needs a name of its own.
        declared.add(
            new FieldMember(names.add(name) ? name : owner.getSimpleName() + "." + name, field));
      } else {
        closed = owner;
      }
    }
    return declared;
  }

  private static boolean hasState(Class<?> owner) {
    for (Field field : owner.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        return true;
      }
    }
    return false;
  }
}
