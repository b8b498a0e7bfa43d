package dev.akin.internal.value;

import dev.akin.core.CheckException;
import dev.akin.internal.reflect.Classes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A member that is an accessible field. */
final class FieldMember extends Member {
  private final Field field;

  FieldMember(String name, Field field) {
    super(name, field.getType());
    this.field = field;
  }

  @Override
  public Type genericType() {
    return field.getGenericType();
  }

  @Override
  public @Nullable Object read(Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw closed(e);
    }
  }

  /** Whether it holds null or a primitive's zero, as a field does that was never set. */
  boolean isBlankIn(Object owner) {
    Class<?> type = declaredType();
    try {
      return type == boolean.class
          ? !field.getBoolean(owner)
          : type.isPrimitive() ? field.getDouble(owner) == 0 : field.get(owner) == null;
    } catch (IllegalAccessException e) {
      throw closed(e);
    }
  }

  MethodHandle getter(MethodHandles.Lookup lookup) throws IllegalAccessException {
    return lookup.unreflectGetter(field);
  }

  private CheckException closed(IllegalAccessException cause) {
    return new CheckException(Classes.opensAdvice(field.getDeclaringClass()), cause);
  }
}
