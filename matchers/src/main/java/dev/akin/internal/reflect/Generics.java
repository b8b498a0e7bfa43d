package dev.akin.internal.reflect;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;

/** Reads declared generic types, as far as erasure lets them be seen. */
public final class Generics {
  private Generics() {}

  public static Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType generic) {
      return erasure(generic.getRawType());
    } else if (type instanceof WildcardType wildcard) {
      return erasure(wildcard.getUpperBounds()[0]);
    } else if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    return type instanceof GenericArrayType array
        ? erasure(array.getGenericComponentType()).arrayType()
        : (Class<?>) type;
  }

  /** An array's item type, or a type argument of one of the JDK's containers; else Object. */
  public static Type argument(Type type, int index) {
    Class<?> raw = erasure(type);
    if (raw.isArray()) {
      return type instanceof GenericArrayType array
          ? array.getGenericComponentType()
          : raw.getComponentType();
    }
    boolean known =
        type instanceof ParameterizedType generic
            && Classes.isJdk(raw)
            && index < generic.getActualTypeArguments().length;
    return known ? ((ParameterizedType) type).getActualTypeArguments()[index] : Object.class;
  }

  /**
   * A type with a supertype's variable filled in as an interface does it; else the type as it is.
   */
  public static Type resolve(Type type, Class<?> face) {
    for (Type parent : type instanceof TypeVariable ? face.getGenericInterfaces() : new Type[0]) {
      Class<?> raw = erasure(parent);
      Type there = resolve(type, raw);
      int index = Arrays.asList(raw.getTypeParameters()).indexOf(there);
      if (index >= 0 && parent instanceof ParameterizedType generic) {
        return generic.getActualTypeArguments()[index];
      } else if (!there.equals(type)) {
        return there;
      }
    }
    return type;
  }
}
