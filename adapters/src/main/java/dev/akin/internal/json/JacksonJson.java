package dev.akin.internal.json;

import dev.akin.internal.bridge.Json;
import dev.akin.internal.io.Malformed;
import java.text.ParseException;
import org.jspecify.annotations.Nullable;

/** JSON as Jackson reads it. */
public final class JacksonJson extends Json {
  public static final Json INSTANCE = new JacksonJson();

  private JacksonJson() {}

  @Override
  public boolean isDocument(Object value) {
    return Documents.isDocument(value);
  }

  @Override
  public boolean isNode(Object value) {
    return JacksonNodes.isNode(value);
  }

  @Override
  public boolean isMissing(Object value) {
    return JacksonNodes.isMissing(value);
  }

  @Override
  public @Nullable Object read(Object json) throws ParseException {
    try {
      return isNode(json) ? JacksonNodes.read(json) : JsonReader.read(json, string -> string);
    } catch (Malformed e) {
      throw new ParseException(e.getMessage(), 0);
    }
  }
}
