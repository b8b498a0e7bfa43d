package dev.akin.internal.libraries;

import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;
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
    Map<String, @Nullable Object> fields = Values.fields(value);
    fields
        .keySet()
        .removeIf(
            name ->
                name.startsWith("memoized")
                    || name.endsWith("MemoizedSerializedSize")
                    || name.equals("isMutable"));
    return namedFields(value.getClass().getName(), fields);
  }
}
