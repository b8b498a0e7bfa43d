package dev.akin.internal.libraries;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shows a Hibernate proxy as its entity, and tells which proxies and collections are not loaded
 * yet.
 */
public final class HibernateAdapter extends Library {
  private static final String PROXY = "org.hibernate.proxy.HibernateProxy";
  private static final String INITIALIZER = "org.hibernate.proxy.LazyInitializer";
  private static final String COLLECTION = "org.hibernate.collection.spi.PersistentCollection";

  private static final String ENHANCED =
      "org.hibernate.engine.spi.PersistentAttributeInterceptable";
  private static final String READER = "$$_hibernate_read_";

  @Override
  public boolean appliesTo(Class<?> type) {
    return Types.inherits(type, PROXY)
        || Types.inherits(type, COLLECTION)
        || Types.inherits(type, ENHANCED);
  }

  @Override
  public Object standIn(Object value) {
    if (isProxy(value)) {
      return askInitializer(value, "getImplementation");
    }
    // A lazy collection loads itself when it is read. Its own fields are the session's business.
    else if (Types.inherits(value.getClass(), COLLECTION)) {
      return value instanceof List<?> list
          ? Collections.unmodifiableList(list)
          : value instanceof Set<?> set
              ? Collections.unmodifiableSet(set)
              : Collections.unmodifiableMap((Map<?, ?>) value);
    }
    load(value);
    return value;
  }

  @Override
  public Object standInOfFormat(int format, Object value) {
    return format > 1 || isProxy(value) ? standIn(value) : value;
  }

  /** Enhancement gives each field a reader, which loads it if need be. */
  private static void load(Object entity) {
    for (Method reader :
        Types.methods(entity.getClass(), method -> method.getName().startsWith(READER))) {
      try {
        reader.invoke(entity);
      } catch (ReflectiveOperationException e) {
        throw Errors.because(
            "loading " + reader.getName().substring(READER.length()),
            requireNonNullElse(e.getCause(), e));
      }
    }
  }

  private static boolean isUnloadedEntity(Object entity) {
    try {
      return !(boolean)
          Class.forName(
                  "org.hibernate.Hibernate",
                  true,
                  requireNonNull(entity.getClass().getClassLoader()))
              .getMethod("isInitialized", Object.class)
              .invoke(null, entity);
    } catch (ReflectiveOperationException e) {
      throw Errors.because("Hibernate", e);
    }
  }

  @Override
  public @Nullable String ifUnloaded(Object value) {
    if (isProxy(value)) {
      return (boolean) askInitializer(value, "isUninitialized")
          ? Types.name((Class<?>) askInitializer(value, "getPersistentClass"))
          : null;
    }
    if (!Types.inherits(value.getClass(), COLLECTION)) {
      return isUnloadedEntity(value) ? Types.name(value.getClass()) : null;
    }
    return (boolean) Values.call(value, COLLECTION, "wasInitialized") ? null : "a collection";
  }

  @Override
  public boolean isProxy(Object value) {
    return Types.inherits(value.getClass(), PROXY);
  }

  private static Object askInitializer(Object proxy, String method) {
    return Values.call(
        Values.call(proxy, PROXY, "getHibernateLazyInitializer"), INITIALIZER, method);
  }
}
