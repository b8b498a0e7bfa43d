package dev.akin.internal.checks.json;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.dialect.JsonDialect;
import dev.akin.internal.guard.Sizes;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.path.MemberPath;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.scalar.IsoTimes;
import dev.akin.internal.scalar.Numbers;
import dev.akin.internal.standin.JsonNull;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns a Java value into a tree of maps, lists, text, numbers and booleans, by what the walk sees
 * of it.
 */
public final class JsonTree {
  private final boolean expected;
  private int nodes;

  private final JsonReading reading;

  private JsonTree(boolean expected, JsonReading reading) {
    this.reading = reading;
    this.expected = expected;
  }

  /** The tree to write, or CheckException where JSON has no form for a value. */
  public static @Nullable Object of(@Nullable Object value, JsonReading reading) {
    return new JsonTree(false, reading).convert(value, MemberPath.ROOT, 1);
  }

  /** The tree to compare with, in which matchers stay as they are. */
  public static @Nullable Object expecting(@Nullable Object value, JsonReading reading) {
    return new JsonTree(true, reading).convert(value, MemberPath.ROOT, 1);
  }

  private @Nullable Object convert(@Nullable Object given, MemberPath path, int level) {
    Object value = given != null && reading.isNode(given) ? given : StandIns.of(given);
    Shape shape = Shape.of(value);
    if (++nodes > Sizes.MOST_BYTES / 8) {
      throw Sizes.tooLarge("the JSON");
    } else if (value == null
        || value instanceof Boolean
        || (expected && (shape.isMatcher() || IsoTimes.isTime(value)))) {
      return value;
    } else if (value instanceof JsonNull) {
      return null;
    } else if (reading.isNode(value)) {
      return contentOf(value, path, level);
    } else if (JsonDialect.isText(value)) {
      return (value instanceof Number number && Numbers.isFinite(number))
          ? number
          : textOf(value, path);
    } else if (level > Sizes.MOST_JSON_LEVELS) {
      throw new CheckException(
          "the value is cyclic, or nested deeper than the limit of 1,000 levels");
    } else if (shape.isTransparent()) {
      return convert(shape.members()[0].read(value), path, level + 1);
    } else if (expected && !Items.isOrdered(value)) {
      throw refusal(path, "a JSON array has an order; give a List, or inAnyOrder(...)");
    }
    return shape.kind().hasItems() ? items(value, path, level) : members(value, path, level);
  }

  private @Nullable Object contentOf(Object node, MemberPath path, int level) {
    Object content;
    try {
      content = reading.read(node);
    } catch (CheckException e) {
      throw Undecided.under(path, e);
    } catch (ParseException e) {
      throw refusal(path, requireNonNull(e.getMessage()));
    }
    return convert(content, path, level);
  }

  private Object items(Object container, MemberPath path, int level) {
    List<@Nullable Object> items = new ArrayList<>();
    boolean ordered = Items.isOrdered(container);
    for (Object item : Items.of(container)) {
      items.add(convert(item, path.then(Step.item(ordered, items.size(), item)), level + 1));
    }
    // A hash table's order differs from run to run, so its parts are sorted.
    if (container instanceof Collection<?> collection && !Items.promisesOrder(collection)) {
      items.sort(Comparator.comparing(String::valueOf));
    }
    return items;
  }

  private Object members(Object owner, MemberPath path, int level) {
    Map<Object, @Nullable Object> members =
        (owner instanceof Map<?, ?> map && !Items.promisesOrder(map.keySet()) && !expected)
            ? new TreeMap<>()
            : new LinkedHashMap<>();
    for (Iterator<Part> parts = Part.allOf(owner); parts.hasNext(); ) {
      Part part = parts.next();
      if (part.step() instanceof Step.Name name
          && requireNonNull(Shape.of(owner).member(name.word())).mayRestateContents()) {
        continue;
      }
      Object key =
          part.step() instanceof Step.Key entry
              ? StandIns.of(entry.key())
              : requireNonNull(part.step()).word();
      Object name =
          (key != null && expected && Shape.of(key).isMatcher()) ? key : textOf(key, path);
      if (members.containsKey(name)) {
        throw refusal(path, "two of its keys are both written as " + ValuePrinter.of(name));
      }
      members.put(name, convert(part.value(), path.then(Step.named(name)), level + 1));
    }
    return members;
  }

  private static String textOf(@Nullable Object value, MemberPath path) {
    boolean writable =
        value != null
            && JsonDialect.isText(value)
            && !(value instanceof Number number && !Numbers.isFinite(number));
    String text = (value == null || !writable) ? null : JsonDialect.textOf(value);
    if (text == null) {
      throw refusal(path, "JSON has no form for " + ValuePrinter.of(value));
    }
    return text;
  }

  private static CheckException refusal(MemberPath path, String reason) {
    return new CheckException(path.toString(), reason, null);
  }
}
