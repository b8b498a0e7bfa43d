package dev.akin.internal.libraries;

import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shows a protobuf message by its declared fields, and not by the hash and size that it caches. */
public final class ProtobufAdapter extends Library {
  private static final String MESSAGE = "com.google.protobuf.MessageOrBuilder";
  private static final String BYTES = "com.google.protobuf.ByteString";

  @Override
  public boolean appliesTo(Class<?> type) {
    return Types.inherits(type, MESSAGE) || Types.inherits(type, BYTES);
  }

  @Override
  public Object standIn(Object value) {
    return standIn(value, true);
  }

  /** Of two fields that share a JSON name, format 1 stores only the later. */
  @Override
  public Object standInOfFormat(int format, Object value) {
    return standIn(value, format > 1);
  }

  private static Object standIn(Object value, boolean everyField) {
    return Types.inherits(value.getClass(), BYTES)
        ? Values.call(value, BYTES, "toByteArray")
        : Reading.message(value, everyField);
  }

  /** Apart, so that a JVM that meets no message loads none of it. */
  private static final class Reading {
    private static final LibraryType ANY_MESSAGE = new LibraryType(MESSAGE);
    private static final LibraryType TYPE =
        new LibraryType("com.google.protobuf.Descriptors$Descriptor");
    private static final LibraryType FIELD =
        new LibraryType("com.google.protobuf.Descriptors$FieldDescriptor");
    private static final LibraryType CONSTANT =
        new LibraryType("com.google.protobuf.Descriptors$EnumValueDescriptor");
    private static final LibraryType ENCODED = new LibraryType("com.google.protobuf.MessageLite");

    private static final Function<Class<?>, Boolean> SAYS_PRESENCE =
        Types.cached(
            type ->
                Arrays.stream(type.getMethods())
                    .anyMatch(method -> method.getName().equals("hasPresence")));

    static Object message(Object message, boolean everyField) {
      Object type = ANY_MESSAGE.call(message, "getDescriptorForType");
      Set<Object> fields = new LinkedHashSet<>((List<?>) TYPE.call(type, "getFields"));
      fields.addAll(((Map<?, ?>) ANY_MESSAGE.call(message, "getAllFields")).keySet());
      Map<String, @Nullable Object> values = new LinkedHashMap<>();
      for (Object field : fields) {
        String name =
            (String)
                FIELD.call(field, FIELD.is(field, "isExtension") ? "getFullName" : "getJsonName");
        if (everyField && values.containsKey(name)) {
          name = (String) FIELD.call(field, "getFullName");
        }
        boolean unset = hasPresence(field) && !ANY_MESSAGE.is(message, "hasField", field);
        values.put(
            name, unset ? null : valueOf(field, ANY_MESSAGE.call(message, "getField", field)));
      }
      byte[] unknown =
          (byte[]) ENCODED.call(ANY_MESSAGE.call(message, "getUnknownFields"), "toByteArray");
      if (unknown.length > 0) {
        values.put("unknown fields", unknown);
      }
      return namedFields((String) TYPE.call(type, "getFullName"), values);
    }

    /** Whether a field can be unset. Older runtimes have no public method that says so. */
    private static boolean hasPresence(Object field) {
      if (SAYS_PRESENCE.apply(field.getClass())) {
        return FIELD.is(field, "hasPresence");
      }
      return !FIELD.is(field, "isRepeated")
          && (FIELD.call(field, "getJavaType").toString().equals("MESSAGE")
              || FIELD.is(field, "isExtension")
              || new LibraryType("com.google.protobuf.DescriptorProtos$FieldDescriptorProto")
                  .is(FIELD.call(field, "toProto"), "hasOneofIndex")
              || !new LibraryType("com.google.protobuf.Descriptors$FileDescriptor")
                  .call(FIELD.call(field, "getFile"), "getSyntax")
                  .toString()
                  .equals("PROTO3"));
    }

    private static Object valueOf(Object field, Object value) {
      if (FIELD.is(field, "isMapField")) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (Object entry : (List<?>) value) {
          List<?> sides =
              (List<?>) TYPE.call(ANY_MESSAGE.call(entry, "getDescriptorForType"), "getFields");
          map.put(
              ANY_MESSAGE.call(entry, "getField", sides.get(0)),
              plain(ANY_MESSAGE.call(entry, "getField", sides.get(1))));
        }
        return map;
      }
      return value instanceof List<?> items
          ? items.stream().map(Reading::plain).toList()
          : plain(value);
    }

    private static Object plain(Object value) {
      return Types.inherits(value.getClass(), CONSTANT.name())
          ? CONSTANT.call(value, "getName")
          : value;
    }
  }
}
