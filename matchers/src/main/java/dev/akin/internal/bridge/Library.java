package dev.akin.internal.bridge;

import dev.akin.internal.standin.Identity;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.standin.JudgedByEquals;
import dev.akin.internal.standin.LibraryAdapter;
import dev.akin.internal.standin.NamedFields;
import dev.akin.internal.standin.UnorderedView;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The base of Akin's own adapters for a library's types, with the stand-ins that they may give. */
public abstract class Library implements LibraryAdapter {
  protected Library() {}

  /** Stands for a value that equals only itself. */
  protected static Object identity(Object value, String label) {
    return new Identity(value, label);
  }

  /** Stands for an object that its library describes by a type's name and named fields. */
  protected static Object namedFields(String type, Map<String, @Nullable Object> fields) {
    return new NamedFields(type, fields);
  }

  /** Stands for a collection whose order does not count. */
  protected static Object unordered(Collection<?> items) {
    return new UnorderedView<>(items);
  }

  /** Stands for a JSON tree's node for null. */
  protected static Object jsonNull() {
    return JsonNull.NULL;
  }

  /** Stands for a JSON tree's object, given its entries. */
  protected static Object jsonObject(Iterator<?> entries) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    entries.forEachRemaining(
        entry ->
            members.put(
                (String) ((Map.Entry<?, ?>) entry).getKey(), ((Map.Entry<?, ?>) entry).getValue()));
    return new NamedFields("", members);
  }

  /** Stands for a value of which its own equals sees all. */
  protected static Object byEquals(Object value) {
    return new JudgedByEquals(value);
  }
}
