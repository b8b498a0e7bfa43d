package dev.akin.internal.reflect;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A cache of what is known per class, which pins no class loader. A ClassValue on a JDK class would
 * hold Akin's own loader for ever, so those classes go in a map that dies with Akin.
 */
public abstract class PerClass<V> {
  private final Map<Class<?>, V> ofJdk = new ConcurrentHashMap<>();
  private final ClassValue<V> ofOthers =
      new ClassValue<>() {
        @Override
        protected V computeValue(Class<?> type) {
          return compute(type);
        }
      };

  protected abstract V compute(Class<?> type);

  public final V get(Class<?> type) {
    if (!Classes.isJdk(type)) {
      return ofOthers.get(type);
    }
    V known = ofJdk.get(type);
    if (known == null) {
      known = compute(type);
      V raced = ofJdk.putIfAbsent(type, known);
      return raced == null ? known : raced;
    }
    return known;
  }
}
