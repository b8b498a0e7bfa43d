package dev.akin.internal.copy;

import dev.akin.internal.path.Step;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.FieldMember;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Scalars;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A LinkedHashMap in access order is reordered by a mere {@code get}, and so by the {@code equals}
 * of another map. Wherever Akin runs a user's method of its own accord, it puts that order back.
 */
public final class AccessOrder {
  /** How many parts of the values are searched for such maps. */
  private static final int MOST_PARTS = 200;

  private static final Pattern WRAPPER =
      Pattern.compile("java.util.Collections.(Unmodifiable|Synchronized|Checked).*");

  private AccessOrder() {}

  public static <V extends @Nullable Object> V keeping(Supplier<V> code, Object... values) {
    IdentityHashMap<Map<?, ?>, List<?>> orders = new IdentityHashMap<>(2);
    List<@Nullable Object> reached = new ArrayList<>(Arrays.asList(values));
    for (int at = 0; at < reached.size(); at++) {
      if (reached.get(at) instanceof Map<?, ?> map
          && (map instanceof LinkedHashMap || map.getClass().getName().endsWith("$SynchronizedMap"))
          && StandIns.of(map) == map) {
        orders.computeIfAbsent(map, unseen -> new ArrayList<>(map.keySet()));
      }
      addParts(reached.get(at), reached);
    }
    try {
      return code.get();
    } finally {
      orders.forEach(AccessOrder::restore);
    }
  }

  /**
   * It reads fields and the JDK's own containers. A wrapper is passed over, as it may be around a
   * lazy collection.
   */
  private static void addParts(@Nullable Object value, List<@Nullable Object> reached) {
    Shape shape = Shape.of(value);
    if (value == null || shape.kind() == Kind.SCALAR || reached.size() >= MOST_PARTS) {
      return;
    }
    Stream.concat(Arrays.stream(shape.members()), shape.hidden().stream())
        .filter(member -> member instanceof FieldMember && !member.declaredType().isPrimitive())
        .forEach(field -> reached.add(field.read(value)));
    boolean readable =
        value instanceof Object[]
            || (Classes.isJdk(shape.type())
                && !value.getClass().isArray()
                && (shape.kind().isContainer()
                    || shape.isTransparent()
                    || value instanceof Map.Entry)
                && !WRAPPER.matcher(shape.type().getName()).matches()
                && !shape.mayHaveStandIns(true));
    for (Iterator<Part> parts = Part.allOf(readable ? value : null);
        parts.hasNext() && reached.size() < MOST_PARTS; ) {
      Part part = parts.next();
      Collections.addAll(
          reached, part.value(), part.step() instanceof Step.Key entry ? entry.key() : null);
    }
  }

  private static void restore(Map<?, ?> map, List<?> keys) {
    Iterator<?> now = map.keySet().iterator();
    if (!keys.stream().allMatch(key -> now.hasNext() && Scalars.areOne(key, now.next()))) {
      keys.forEach(map::get);
    }
  }
}
