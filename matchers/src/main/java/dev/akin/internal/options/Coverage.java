package dev.akin.internal.options;

import dev.akin.internal.path.Step;
import dev.akin.internal.value.Kind;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Part;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a template whose options leave nothing of its sample to check. */
public final class Coverage {
  private Coverage() {}

  private record ValueAndOptions(@Nullable Object value, Options options) {}

  /**
   * A container's size counts as something, and so does the class of a sample with a single member.
   */
  public static boolean checksSomething(Object sample, Options root) {
    Deque<ValueAndOptions> open = new ArrayDeque<>(List.of(new ValueAndOptions(sample, root)));
    // A cycle may lead to one value again, further along a path.
    IdentityHashMap<Object, Set<Options>> seen = new IdentityHashMap<>(4);
    for (ValueAndOptions place = open.poll(); place != null; place = open.poll()) {
      Options options = place.options;
      Object value = StandIns.of(place.value);
      Shape shape = Shape.of(value);
      boolean onlyItsMembers =
          shape.kind() == Kind.OBJECT && !shape.isMatcher() && shape.members().length > 1;
      boolean isRoot = seen.isEmpty();
      onlyItsMembers =
          isRoot
              && (onlyItsMembers
                  || (options.ignoresNulls()
                      && (shape.members().length == 1
                          || (value instanceof Map<?, ?> map && !map.isEmpty()))));
      if (options.replacement() != null
          || (options.compares() && !onlyItsMembers)
          || (value == null && !options.checksNothing())
          || (shape.kind().hasItems() && options.comparesSize())) {
        return true;
      }
      for (Iterator<Part> parts =
              Part.allOf(
                  seen.computeIfAbsent(place.value, first -> new HashSet<>()).add(options)
                      ? value
                      : null);
          parts.hasNext(); ) {
        Part part = parts.next();
        Options below = options.at(part.step());
        if (!below.checksNothing()
            && !(isRoot && below.ignoresAsNull(part.value(), declaredType(shape, part)))) {
          open.add(new ValueAndOptions(part.value(), below));
        }
      }
    }
    return false;
  }

  private static Class<?> declaredType(Shape owner, Part part) {
    Member member = part.step() instanceof Step.Name name ? owner.member(name.word()) : null;
    return member == null ? Object.class : member.declaredType();
  }
}
