package dev.akin.internal.evidence;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.copy.ScratchCopy;
import dev.akin.internal.value.FieldMember;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A supplier or a lazy value counts as it would be once it had run, which it does on a copy. */
public final class LazyValues {
  private LazyValues() {}

  /** Its fields, transient ones too, but for a lock. */
  public static List<Member> stateOf(Object lazy) {
    Shape shape = Shape.of(lazy);
    return Stream.concat(Arrays.stream(shape.members()), shape.hidden().stream())
        .filter(field -> !isLock(field, lazy))
        .toList();
  }

  /** Whether a field holds nothing, and is there to be locked or waited on. */
  static boolean isLock(Member field, Object owner) {
    Object content = field.read(owner);
    int modifiers = ((FieldMember) field).field().getModifiers();
    boolean bare =
        content != null
            && field.genericType() == Object.class
            && (content == owner || content.getClass() == Object.class);
    return (Modifier.isFinal(modifiers) || Modifier.isTransient(modifiers))
        && (bare
            || content instanceof Lock
            || content instanceof java.util.concurrent.locks.Condition
            || content instanceof ReadWriteLock);
  }

  /** A copy that has run, what it gave, and the fields that running changed. */
  public record Run(Object copy, @Nullable Object result, List<Member> changed) {}

  /** Null if it cannot be copied, or its code throws. */
  public static @Nullable Run run(Object lazy) {
    ScratchCopy copy = ScratchCopy.isolated(lazy);
    if (copy == null) {
      return null;
    }
    Map<Member, @Nullable Object> before = new HashMap<>();
    stateOf(lazy).forEach(field -> before.put(field, Caches.valueIn(field.read(copy.copy))));
    Object result = copy.call(requireNonNull(Shape.of(lazy).lazyAccessor()));
    return result instanceof CheckException
        ? null
        : new Run(
            copy.copy,
            result,
            before.keySet().stream()
                .filter(field -> !Caches.areSame(before.get(field), field.read(copy.copy)))
                .toList());
  }
}
