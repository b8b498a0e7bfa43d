package dev.akin.internal.libraries;

import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.LibraryAdapter;
import org.jspecify.annotations.Nullable;

/**
 * Shows a Hibernate proxy as its entity, and tells which proxies and collections are not loaded
 * yet.
 */
public final class HibernateAdapter implements LibraryAdapter {
  private static final String PROXY = "org.hibernate.proxy.HibernateProxy";
  private static final String INITIALIZER = "org.hibernate.proxy.LazyInitializer";
  private static final String COLLECTION = "org.hibernate.collection.spi.PersistentCollection";

  @Override
  public boolean appliesTo(Class<?> type) {
    return Classes.inherits(type, PROXY) || Classes.inherits(type, COLLECTION);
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
          ? Classes.name((Class<?>) askInitializer(value, "getPersistentClass"))
          : null;
    }
    return new LibraryType(COLLECTION).is(value, "wasInitialized") ? null : "a collection";
  }

  private static boolean isProxy(Object value) {
    return Classes.inherits(value.getClass(), PROXY);
  }

  private static Object askInitializer(Object proxy, String method) {
    return new LibraryType(INITIALIZER)
        .call(new LibraryType(PROXY).call(proxy, "getHibernateLazyInitializer"), method);
  }
}
