package dev.akin.internal.value;

import dev.akin.internal.path.Step;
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

  /**
   * Whether it is a field of a class that implements a collection or an entry, and so may only hold
   * those contents again.
   */
  public boolean mayRestateContents() {
    return false;
  }

  public Caching caching() {
    return Caching.NONE;
  }
}
