package dev.akin.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Values;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a value as compact JSON. */
public final class JsonWriter {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonWriter() {}

  public static String write(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(JacksonJson.INSTANCE.toWrite(value), out, text);
    } catch (IOException e) {
      throw new UncheckedIOException("a StringWriter cannot fail", e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object node, JsonGenerator out, StringWriter text)
      throws IOException {
    if (text.getBuffer().length() > Errors.MOST_BYTES) {
      throw Errors.tooLarge("the JSON");
    } else if (node instanceof Map<?, ?> members) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        out.writeFieldName((String) member.getKey());
        write(member.getValue(), out, text);
      }
      out.writeEndObject();
    } else if (node instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out, text);
      }
      out.writeEndArray();
    } else if (node instanceof Number number) {
      out.writeNumber(Values.numberText(number));
    } else {
      out.writeObject(node);
    }
  }
}
