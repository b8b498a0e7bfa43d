package dev.akin.internal.value;

import dev.akin.core.CheckException;
import dev.akin.internal.reflect.Classes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A member that is an accessible field. */
public final class FieldMember extends Member {
  private final Field field;

  private final boolean restates;
  private final Caching caching;

  FieldMember(String name, Field field, boolean restates) {
    super(name, field.getType());
    this.field = field;
    this.restates = restates;
    this.caching = Caching.of(field);
  }

  public Field field() {
    return field;
  }

  /** Whether it is a record's component, or a public bean getter shows it. */
  public boolean isShown() {
    return Fields.isShown(field);
  }

  @Override
  public boolean mayRestateContents() {
    return restates;
  }

  @Override
  public Caching caching() {
    return caching;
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

  MethodHandle getter(MethodHandles.Lookup lookup) throws IllegalAccessException {
    return lookup.unreflectGetter(field);
  }

  private CheckException closed(IllegalAccessException cause) {
    return new CheckException(Classes.opensAdvice(field.getDeclaringClass()), cause);
  }
}
