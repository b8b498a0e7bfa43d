package dev.akin.internal.libraries;

import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;
import org.jspecify.annotations.Nullable;

/**
 * Shows a Hibernate proxy as its entity, and tells which proxies and collections are not loaded
 * yet.
 */
public final class HibernateAdapter extends Library {
  private static final String PROXY = "org.hibernate.proxy.HibernateProxy";
  private static final String INITIALIZER = "org.hibernate.proxy.LazyInitializer";
  private static final String COLLECTION = "org.hibernate.collection.spi.PersistentCollection";

  @Override
  public boolean appliesTo(Class<?> type) {
    return Types.inherits(type, PROXY) || Types.inherits(type, COLLECTION);
  }

  @Override
  public Object standIn(Object value) {
    // A lazy collection is an ordinary List, Set or Map, which loads itself when it is read.
    return isProxy(value) ? askInitializer(value, "getImplementation") : value;
  }

  @Override
  public @Nullable String ifUnloaded(Object value) {
    if (isProxy(value)) {
      return (boolean) askInitializer(value, "isUninitialized")
          ? Types.name((Class<?>) askInitializer(value, "getPersistentClass"))
          : null;
    }
    return (boolean) Values.call(value, COLLECTION, "wasInitialized") ? null : "a collection";
  }

  private static boolean isProxy(Object value) {
    return Types.inherits(value.getClass(), PROXY);
  }

  private static Object askInitializer(Object proxy, String method) {
    return Values.call(
        Values.call(proxy, PROXY, "getHibernateLazyInitializer"), INITIALIZER, method);
  }
}
