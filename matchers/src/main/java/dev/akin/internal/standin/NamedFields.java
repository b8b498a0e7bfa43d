package dev.akin.internal.standin;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stand-in for an object that its library describes by named fields, such as a protobuf message.
 */
public final class NamedFields extends AbstractMap<String, @Nullable Object> {
  private final String type;
  private final Map<String, @Nullable Object> fields;

  public NamedFields(String type, Map<String, @Nullable Object> fields) {
    this.type = type;
    this.fields = fields;
  }

  /** The library's name for the type of a struct, and empty text for any other value. */
  public static String typeOf(@Nullable Object value) {
    return value instanceof NamedFields struct ? struct.type : "";
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return fields.entrySet();
  }
}
