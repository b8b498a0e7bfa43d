package dev.akin.internal.json;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Types;
import dev.akin.internal.bridge.Values;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Jackson's own trees, which Akin knows only by name, and takes for the JSON that they print. */
public final class JacksonNodes {
  private static final List<String> VERSIONS =
      List.of("com.fasterxml.jackson.databind.", "tools.jackson.databind.");

  /** What a class is to Jackson. */
  private enum Sort {
    NO_NODE,
    /** A node that may hold NaN or an infinity. */
    FLOATING,
    /** A node that holds any Java object, and may print an error in its place. */
    POJO,
    MISSING,
    PLAIN
  }

  private static final Function<Class<?>, Sort> SORTS =
      Types.cached(
          type -> {
            Predicate<String> is =
                name -> VERSIONS.stream().anyMatch(version -> Types.inherits(type, version + name));
            if (is.test("node.DoubleNode") || is.test("node.FloatNode")) {
              return Sort.FLOATING;
            } else if (is.test("node.POJONode")) {
              return Sort.POJO;
            } else if (is.test("node.MissingNode")) {
              return Sort.MISSING;
            }
            return is.test("JsonNode") ? Sort.PLAIN : Sort.NO_NODE;
          });

  private JacksonNodes() {}

  public static boolean isNode(Object value) {
    return SORTS.apply(value.getClass()) != Sort.NO_NODE;
  }

  /** Whether a value is what Jackson gives for a part that is not there. */
  public static boolean isMissing(Object value) {
    return SORTS.apply(value.getClass()) == Sort.MISSING;
  }

  /** The node as maps and lists, or CheckException if it would not print as what it holds. */
  public static @Nullable Object read(Object node) {
    requireJson(node, 1);
    String text;
    try {
      text = node.toString();
    } catch (RuntimeException e) {
      throw Errors.because("printing the JsonNode", e);
    }
    return JsonReader.read(text, string -> string);
  }

  private static void requireJson(Object node, int level) {
    String problem =
        switch (SORTS.apply(node.getClass())) {
          case POJO -> "a POJONode; convert its object with valueToTree";
          case MISSING -> "a missing node";
          case FLOATING -> isFinite(node) ? null : "NaN or an infinity";
          case PLAIN, NO_NODE -> null;
        };
    if (problem != null) {
      throw new CheckException("JSON has no form for " + problem);
    }
    for (Object child : (Iterable<?>) node) {
      Errors.requireJsonLevel(level);
      requireJson(child, level + 1);
    }
  }

  private static boolean isFinite(Object node) {
    return Values.isFinite((Number) Values.call(node, node.getClass().getName(), "numberValue"));
  }
}
