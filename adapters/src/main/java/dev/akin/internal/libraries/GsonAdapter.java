package dev.akin.internal.libraries;

import dev.akin.internal.bridge.Library;
import dev.akin.internal.bridge.Values;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a tree of Gson's as the JSON that it holds. A number is what its text spells. */
final class GsonAdapter extends Library {
  private static final String PACKAGE = "com.google.gson.";
  private static final Map<String, String> FIELDS =
      Map.of(
          PACKAGE + "JsonObject",
          "members",
          PACKAGE + "JsonArray",
          "elements",
          PACKAGE + "JsonPrimitive",
          "value",
          PACKAGE + "JsonNull",
          "value");

  @Override
  public boolean appliesTo(Class<?> type) {
    return FIELDS.containsKey(type.getName());
  }

  @Override
  public Object standIn(Object node) {
    LibraryType type = new LibraryType(node.getClass().getName());
    return switch (node.getClass().getSimpleName()) {
      case "JsonObject" -> jsonObject(((Set<?>) type.call(node, "entrySet")).iterator());
      case "JsonArray" -> Values.drain(((Iterable<?>) node).iterator());
      case "JsonPrimitive" -> primitive(node, type);
      default -> jsonNull();
    };
  }

  private static Object primitive(Object node, LibraryType type) {
    if (!type.is(node, "isNumber")) {
      return type.call(node, type.is(node, "isBoolean") ? "getAsBoolean" : "getAsString");
    }
    Object number = type.call(node, "getAsNumber");
    try {
      return Values.parseNumber(number.toString());
    } catch (NumberFormatException e) {
      return number;
    }
  }

  @Override
  public @Nullable String jsonField(Object node) {
    return FIELDS.get(node.getClass().getName());
  }
}
