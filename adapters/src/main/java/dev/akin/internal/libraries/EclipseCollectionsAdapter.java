package dev.akin.internal.libraries;

import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;

/**
 * Shows those of Eclipse's containers that have no iterator over objects: multimaps, and hash
 * tables of primitives.
 */
final class EclipseCollectionsAdapter extends Library {
  private static final String API = "org.eclipse.collections.api.";
  private static final String MULTIMAP = API + "multimap.Multimap";

  @Override
  public boolean appliesTo(Class<?> type) {
    return Types.inherits(type, MULTIMAP)
        || (Types.inherits(type, API + "PrimitiveIterable")
            && type.getSimpleName().matches("(?!Object).*Hash(Map|Set|Bag)"));
  }

  @Override
  public Object standIn(Object value) {
    return Types.inherits(value.getClass(), MULTIMAP)
        ? Values.call(value, MULTIMAP, "toMap")
        : byEquals(value);
  }
}
