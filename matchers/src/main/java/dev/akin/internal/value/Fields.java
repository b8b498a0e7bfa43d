package dev.akin.internal.value;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.reflect.Methods;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The instance fields of a class, superclass first, as far as reflection may read them. */
public final class Fields {
  /**
   * The declared fields that are not transient, and what the compiler keeps for captured values.
   */
  final List<Field> state = new ArrayList<>();

  final List<Field> transients = new ArrayList<>();
  boolean hasTransient;
  boolean inheritsJdkState;
  boolean extendsConcreteJdkClass;

  /** A class in the hierarchy that a user's module does not open to Akin. */
  @Nullable Class<?> closed;

  Fields(Class<?> type) {
    for (Class<?> owner = type;
        owner != null && owner != Object.class;
        owner = owner.getSuperclass()) {
      if (Classes.isJdk(owner)) {
        extendsConcreteJdkClass |= !Modifier.isAbstract(owner.getModifiers());
        inheritsJdkState |= hasState(owner);
      } else if (!owner.getName().contains(MockitoMocks.GENERATED)) {
        addDeclaredBy(owner);
      }
    }
  }

  private void addDeclaredBy(Class<?> owner) {
    int stateAt = 0;
    int transientAt = 0;
    for (Field field : owner.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) || (field.isSynthetic() && !isCaptured(field))) {
        continue;
      }
      boolean readable = field.trySetAccessible();
      if (Modifier.isTransient(field.getModifiers())) {
        hasTransient = true;
        if (readable) {
          transients.add(transientAt++, field);
        }
      } else if (readable) {
        state.add(stateAt++, field);
      } else {
        closed = owner;
      }
    }
  }

  /** As javac and Kotlin name a captured local value, and Kotlin the delegate of an interface. */
  private static boolean isCaptured(Field field) {
    String name = field.getName();
    return name.startsWith("val$")
        || name.startsWith("$$delegate_")
        || (name.startsWith("$")
            && !name.equals("$outer")
            && field.getDeclaringClass().getEnclosingClass() != null
            && !field.getDeclaringClass().isMemberClass());
  }

  /** Some fields as members. One that a subclass hides needs a name of its own. */
  static FieldMember[] asMembers(List<Field> fields, boolean restate) {
    FieldMember[] members = new FieldMember[fields.size()];
    Set<String> names = new HashSet<>();
    for (int i = members.length - 1; i >= 0; i--) {
      Field field = fields.get(i);
      String name =
          field.isSynthetic()
              ? field.getName().substring(field.getName().lastIndexOf('$') + 1)
              : field.getName();
      members[i] =
          new FieldMember(
              names.add(name)
                  ? name
                  : field.getDeclaringClass().getSimpleName() + "." + field.getName(),
              field,
              restate);
    }
    return members;
  }

  /** Whether a field is a record's component, or a public bean getter shows it. */
  static boolean isShown(Field field) {
    Class<?> owner = field.getDeclaringClass();
    if (owner.isRecord()) {
      return true;
    }
    String property =
        Character.toUpperCase(field.getName().charAt(0)) + field.getName().substring(1);
    return Methods.hasPublic(owner, "get" + property) || Methods.hasPublic(owner, "is" + property);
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
