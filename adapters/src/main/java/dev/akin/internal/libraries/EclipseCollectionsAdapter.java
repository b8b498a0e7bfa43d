package dev.akin.internal.libraries;

import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;
import java.util.LinkedHashMap;
import java.util.Map;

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
            && type.getSimpleName().matches(".*Hash(Map|Set|Bag)"));
  }

  @Override
  public Object standIn(Object value) {
    if (hasObjectKeys(value)) {
      Map<Object, Object> entries = new LinkedHashMap<>();
      for (Object pair : (Iterable<?>) call(value, "keyValuesView")) {
        entries.put(call(pair, "getOne"), call(pair, "getTwo"));
      }
      return entries;
    }
    return Types.inherits(value.getClass(), MULTIMAP)
        ? Values.call(value, MULTIMAP, "toMap")
        : byEquals(value);
  }

  /** The released formats store a table with objects for keys by its fields. */
  @Override
  public Object standInOfFormat(int format, Object value) {
    return format == 1 || (format == 2 && hasObjectKeys(value)) ? value : standIn(value);
  }

  private static boolean hasObjectKeys(Object table) {
    return table.getClass().getSimpleName().startsWith("Object");
  }

  /** Each type of primitive has its own interfaces, so the method is found on the class. */
  private static Object call(Object target, String method) {
    return Values.call(
        target,
        Types.methods(target.getClass(), each -> each.getName().equals(method))
            .iterator()
            .next()
            .getDeclaringClass()
            .getName(),
        method);
  }
}
