package dev.akin.internal.libraries;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Shows a tree of Jackson 2 or 3 as the JSON that it holds. A number keeps its Java type. */
final class JacksonAdapter extends Library {
  private static final List<String> VERSIONS =
      List.of("com.fasterxml.jackson.databind.", "tools.jackson.databind.");
  private static final List<String> NODES =
      List.of(
          "ObjectNode",
          "ArrayNode",
          "TextNode",
          "StringNode",
          "NumericNode",
          "BooleanNode",
          "NullNode");

  /** The name of the public class that says what a node is. */
  private final Map<String, String> nodeTypes = new ConcurrentHashMap<>();

  @Override
  public boolean appliesTo(Class<?> type) {
    for (String version : VERSIONS) {
      for (String node : Types.inherits(type, version + "JsonNode") ? NODES : List.<String>of()) {
        if (Types.inherits(type, version + "node." + node)) {
          nodeTypes.put(type.getName(), version + "node." + node);
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public Object standIn(Object node) {
    String type = requireNonNull(nodeTypes.get(node.getClass().getName()));
    return switch (type.substring(type.lastIndexOf('.') + 1)) {
      case "ObjectNode" -> members(node, type);
      case "ArrayNode" -> Values.drain(((Iterable<?>) node).iterator());
      case "TextNode" -> Values.call(node, type, "textValue");
      case "StringNode" -> Values.call(node, type, "stringValue");
      case "NumericNode" -> Values.call(node, type, "numberValue");
      case "BooleanNode" -> Values.call(node, type, "booleanValue");
      default -> jsonNull();
    };
  }

  private static Object members(Object node, String type) {
    Iterator<?> entries =
        type.startsWith("tools.")
            ? ((Set<?>) Values.call(node, type, "properties")).iterator()
            : (Iterator<?>) Values.call(node, type, "fields");
    return jsonObject(entries);
  }

  @Override
  public String jsonField(Object node) {
    String type = requireNonNull(nodeTypes.get(node.getClass().getName()));
    return type.endsWith("ObjectNode") || type.endsWith("ArrayNode") ? "_children" : "_value";
  }
}
