package dev.akin.internal.value;

import dev.akin.internal.standin.LibraryAdapter;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/**
 * Shows Properties with the defaults that {@code getProperty} would give, which its entries lack.
 */
final class PropertiesWithDefaults implements LibraryAdapter {
  @Override
  public boolean appliesTo(Class<?> type) {
    return Properties.class.isAssignableFrom(type) && Shape.ofClass(type).members().length == 0;
  }

  @Override
  public Object standIn(Object value) {
    Properties properties = (Properties) value;
    Map<Object, Object> all = new HashMap<>(properties);
    for (String name : properties.stringPropertyNames()) {
      all.putIfAbsent(name, properties.getProperty(name));
    }
    return all.size() == properties.size() ? value : all;
  }
}
