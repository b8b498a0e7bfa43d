package dev.akin.internal.standin;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map of a few distinct names, in a fraction of the memory of a hash table. Its arrays are never
 * changed.
 */
public final class CompactMap extends AbstractMap<String, @Nullable Object> {
  private final String[] keys;
  private final @Nullable Object[] values;

  public CompactMap(String[] keys, @Nullable Object[] values) {
    this.keys = keys;
    this.values = values;
  }

  public String keyAt(int index) {
    return keys[index];
  }

  public @Nullable Object valueAt(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return keys.length;
  }

  /** In their order, as a LinkedHashMap's are. */
  @Override
  public Set<String> keySet() {
    return new LinkedHashSet<>(Arrays.asList(keys));
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return keys.length;
      }

      @Override
      public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
        return new Iterator<>() {
          private int at;

          @Override
          public boolean hasNext() {
            return at < keys.length;
          }

          @Override
          public Map.Entry<String, @Nullable Object> next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            return new SimpleImmutableEntry<>(keys[at], values[at++]);
          }
        };
      }
    };
  }
}
