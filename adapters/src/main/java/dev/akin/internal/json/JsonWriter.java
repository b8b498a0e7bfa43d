package dev.akin.internal.json;

import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Values;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a value as compact JSON. */
public final class JsonWriter {
  private final StringBuilder out = new StringBuilder();

  private JsonWriter() {}

  public static String write(@Nullable Object value) {
    JsonWriter writer = new JsonWriter();
    writer.add(JacksonJson.INSTANCE.toWrite(value));
    return writer.out.toString();
  }

  private void add(@Nullable Object node) {
    if (out.length() > Errors.MOST_BYTES) {
      throw Errors.tooLarge("the JSON");
    } else if (node instanceof Map<?, ?> members) {
      addAll('{', members.entrySet(), '}');
    } else if (node instanceof List<?> items) {
      addAll('[', items, ']');
    } else if (node instanceof Map.Entry<?, ?> member) {
      add(member.getKey());
      out.append(':');
      add(member.getValue());
    } else if (node instanceof String text) {
      out.append('"').append(Tokens.escape(text)).append('"');
    } else {
      out.append(node instanceof Number number ? Values.numberText(number) : String.valueOf(node));
    }
  }

  private void addAll(char open, Collection<?> parts, char close) {
    out.append(open);
    String separator = "";
    for (Object part : parts) {
      out.append(separator);
      add(part);
      separator = ",";
    }
    out.append(close);
  }
}
