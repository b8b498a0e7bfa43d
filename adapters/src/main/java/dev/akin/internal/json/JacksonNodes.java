package dev.akin.internal.json;

import dev.akin.internal.value.Classes;
import dev.akin.internal.value.PerClass;
import org.jspecify.annotations.Nullable;

/** Jackson's own trees, which Akin knows only by name, and takes for the JSON that they print. */
public final class JacksonNodes {
  private static final PerClass<Boolean> IS_NODE =
      new PerClass<>() {
        @Override
        protected Boolean compute(Class<?> type) {
          return Classes.inherits(type, "com.fasterxml.jackson.databind.JsonNode")
              || Classes.inherits(type, "tools.jackson.databind.JsonNode");
        }
      };

  private JacksonNodes() {}

  public static boolean isNode(Object value) {
    return IS_NODE.get(value.getClass());
  }

  /** The node as maps and lists. A missing node prints nothing, and is {@link Malformed}. */
  public static @Nullable Object read(Object node) {
    return JsonReader.read(node.toString(), string -> string);
  }
}
