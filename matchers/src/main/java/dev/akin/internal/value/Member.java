package dev.akin.internal.value;

import dev.akin.internal.jdk.ApiPart;
import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A part of an object that the walk compares: a field, or what a JDK holder's API gives. */
public abstract class Member {
  private final String name;
  private final Class<?> type;
  private @Nullable Shape usualShape;

  Member(String name, Class<?> type) {
    this.name = name;
    this.type = type;
  }

  static Member of(ApiPart part) {
    return new Member(part.name(), Object.class) {
      @Override
      public @Nullable Object read(Object value) {
        return part.reader().apply(value);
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

  /** The shape of what it holds, with no look-up where that is of the same class as last time. */
  public final Shape shapeOf(Object content) {
    Shape shape = usualShape;
    if (shape == null || shape.type() != content.getClass()) {
      shape = Shape.of(content);
      // Any other class might be of a loader that this one's must not keep alive.
      usualShape = shape.type() == type || Classes.isJdk(shape.type()) ? shape : null;
    }
    return shape;
  }

  public abstract @Nullable Object read(Object owner);

  /**
   * Whether it is a field of a class that implements a collection or an entry, and so may only hold
   * those contents again.
   */
  public boolean mayRestateContents() {
    return false;
  }

  /** Whether it does hold nothing but its owner's own items, keys or values over again. */
  public final boolean restatesContentsOf(Object owner) {
    Object content = mayRestateContents() ? read(owner) : null;
    if (owner instanceof Map.Entry<?, ?> entry && mayRestateContents()) {
      return Scalars.areOne(content, entry.getKey()) || Scalars.areOne(content, entry.getValue());
    } else if (content == null
        || !Shape.of(content).kind().isContainer()
        || !Shape.of(owner).kind().isContainer()) {
      return false;
    }
    Iterator<?> held =
        content instanceof Map<?, ?> map ? map.keySet().iterator() : Items.of(content).iterator();
    Iterator<?> own =
        (owner instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) owner).iterator();
    while (held.hasNext() && own.hasNext()) {
      if (!Scalars.areOne(held.next(), own.next())) {
        return false;
      }
    }
    return !held.hasNext() && !own.hasNext();
  }

  public Caching caching() {
    return Caching.NONE;
  }

  /** Whether it is declared as code that gives a result. */
  public final boolean holdsCode() {
    return type.isInterface()
        && (type.getName().endsWith("Supplier")
            || type.getName().endsWith("Function0")
            || type == Callable.class);
  }
}
