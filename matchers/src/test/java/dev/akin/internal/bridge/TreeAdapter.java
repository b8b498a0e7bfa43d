package dev.akin.internal.bridge;

import static dev.akin.Matchers.byEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The adapter for a made-up library, which has a type for each sort of stand-in. */
public final class TreeAdapter extends Library {
  /** One of the library's types. */
  public sealed interface Own {}

  /** A node of a JSON tree, around a map, a list, a scalar or null. */
  public record Node(Object content) implements Own {}

  /** A message, which its library describes by named fields. */
  public record Message(String type, Map<String, Object> fields) implements Own {}

  /** Items in no order. */
  public record Bag(List<?> items) implements Own {}

  /** Something that equals only itself. */
  public record Handle(String name) implements Own {}

  /** An amount whose own equals sees all that counts. */
  public record Amount(BigDecimal value) implements Own {
    @Override
    public boolean equals(Object other) {
      return other instanceof Amount that && value.compareTo(that.value) == 0;
    }

    @Override
    public int hashCode() {
      return value.intValue();
    }
  }

  @Override
  public boolean appliesTo(Class<?> type) {
    return Own.class.isAssignableFrom(type);
  }

  @Override
  public Object standIn(Object value) {
    if (value instanceof Node node) {
      return node.content instanceof Map<?, ?> map
          ? jsonObject(map.entrySet().iterator())
          : Objects.requireNonNullElse(node.content, jsonNull());
    } else if (value instanceof Message message) {
      return namedFields(message.type, new TreeMap<>(message.fields));
    } else if (value instanceof Bag bag) {
      return unordered(bag.items);
    }
    return value instanceof Handle handle
        ? identity(value, "the handle " + handle.name)
        : byEquals(value);
  }

  @Override
  public String jsonField(Object value) {
    return value instanceof Node ? "content" : null;
  }
}
