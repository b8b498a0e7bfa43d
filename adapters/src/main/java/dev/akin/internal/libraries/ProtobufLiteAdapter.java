package dev.akin.internal.libraries;

import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shows a message of protobuf's lite runtime by its fields, without the hash and size that it
 * caches.
 */
final class ProtobufLiteAdapter extends Library {
  private static final String MESSAGE = "com.google.protobuf.GeneratedMessageLite";

  @Override
  public boolean appliesTo(Class<?> type) {
    return Types.inherits(type, MESSAGE)
        || type.getName().equals("com.google.protobuf.UnknownFieldSetLite");
  }

  @Override
  public Object standIn(Object value) {
    return fieldsOf(value, true);
  }

  /** Format 2 stores the spare capacity of the unknown fields too. */
  @Override
  public Object standInOfFormat(int format, Object value) {
    return format == 1 ? value : fieldsOf(value, format > 2);
  }

  private static Object fieldsOf(Object value, boolean trimmed) {
    Map<String, @Nullable Object> fields = Values.fields(value);
    fields
        .keySet()
        .removeIf(
            name ->
                name.startsWith("memoized")
                    || name.endsWith("MemoizedSerializedSize")
                    || name.equals("isMutable"));
    if (trimmed
        && fields.get("count") instanceof Integer count
        && fields.get("tags") instanceof int[] tags
        && fields.get("objects") instanceof Object[] objects) {
      fields.putAll(
          Map.of("tags", Arrays.copyOf(tags, count), "objects", Arrays.copyOf(objects, count)));
    }
    return namedFields(value.getClass().getName(), fields);
  }
}
