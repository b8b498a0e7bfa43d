package dev.akin.internal.value;

import dev.akin.core.CheckException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part of an object that the walk compares: a field, or what a JDK holder's API gives. */
public abstract class Member {
  private final String name;
  private final Class<?> type;

  Member(String name, Class<?> type) {
    this.name = name;
    this.type = type;
  }

  static Member of(String name, Field field) {
    return new OfField(name, field);
  }

  static <T> Member of(String name, Class<T> owner, Function<T, @Nullable Object> reader) {
    return new Member(name, Object.class) {
      @Override
      public @Nullable Object read(Object value) {
        return reader.apply(owner.cast(value));
      }
    };
  }

  /** The name; empty for the content of an Optional or an atomic, which adds no step to a path. */
  public final String name() {
    return name;
  }

  public final Class<?> declaredType() {
    return type;
  }

  public Type genericType() {
    return type;
  }

  public final @Nullable Step step() {
    return name.isEmpty() ? null : new Step.Name(name);
  }

  public abstract @Nullable Object read(Object owner);

  /** Whether it holds null or a primitive's zero, as a field does that was never set. */
  boolean isBlankIn(Object owner) {
    return read(owner) == null;
  }

  MethodHandle getter(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
    throw new UnsupportedOperationException(
        "only objects are sieved, and their members are fields");
  }

  private static final class OfField extends Member {
    private final Field field;

    OfField(String name, Field field) {
      super(name, field.getType());
      this.field = field;
    }

    @Override
    public Type genericType() {
      return field.getGenericType();
    }

    @Override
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

    @Override
    MethodHandle getter(MethodHandles.Lookup lookup) throws IllegalAccessException {
      return lookup.unreflectGetter(field);
    }

    private CheckException closed(IllegalAccessException cause) {
      return new CheckException(Classes.opensAdvice(field.getDeclaringClass()), cause);
    }

    @Override
    public @Nullable Object read(Object owner) {
      try {
        return field.get(owner);
      } catch (IllegalAccessException e) {
        throw closed(e);
      }
    }
  }
}
