package dev.akin.internal.evidence;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.copy.ScratchCopy;
import dev.akin.internal.reflect.PerClass;
import dev.akin.internal.value.Caching;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Shape;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a cache by what use does to it. Use is {@code hashCode}, {@code toString} and a lazy
 * field's getter, and each runs on a copy. All of it is about one object alone, so that the walk,
 * the index and snapshots come to one answer.
 */
public final class Caches {
  /**
   * The classes whose hash or text has overflowed the stack, as on a cycle. Each further try would
   * take milliseconds.
   */
  private static final PerClass<Set<String>> OVERFLOWING =
      new PerClass<>() {
        @Override
        protected Set<String> compute(Class<?> type) {
          return ConcurrentHashMap.newKeySet();
        }
      };

  /** No trial can tell such a field from data that hashCode happens to return, so its name must. */
  private static final Pattern OWN_HASH =
      Pattern.compile(
          "(?i)[_$]*(i|m|my|cached|memoized|(pre)?computed)?_?hash_?(code|value)?(cache)?");

  private Caches() {}

  /** Whether a field holds nothing yet. */
  public static boolean isBlank(Member field, @Nullable Object content) {
    if (content instanceof AtomicReference<?> slot && field.caching() == Caching.LAZY) {
      return slot.get() == null;
    }
    return Objects.equals(ScratchCopy.blankOf(field), content);
  }

  /**
   * What a field would hold once its object had been used: its own content, unless use fills it.
   */
  public static @Nullable Object contentOnceUsed(Member field, Object owner) {
    Object content = field.read(owner);
    boolean mayWait = field.declaredType().isPrimitive() || isBlank(field, content);
    ScratchCopy used = mayWait ? use(copyFor(field, owner), field, owner) : null;
    Object filled = used == null ? null : field.read(used.copy);
    if (used == null || isBlank(field, filled) || areSame(content, filled)) {
      return content;
    }
    // A cache stays as it is once it is filled, and a counter does not.
    Object first = valueIn(filled);
    boolean stays =
        !Shape.of(first).kind().isLeaf()
            || (use(used, field, owner) != null && areSame(first, field.read(used.copy)));
    return stays ? filled : content;
  }

  /** Whether a field only holds what hashing or printing its object works out from the rest. */
  public static boolean isCache(Member field, Object owner) {
    Object content = field.read(owner);
    if (field.caching() == Caching.NONE || lazyGetterOf(field, owner) != null) {
      return false;
    } else if (!areSame(content, contentOnceUsed(field, owner))) {
      return true;
    }
    ScratchCopy cleared = isBlank(field, content) ? null : ScratchCopy.of(owner);
    if (cleared == null || !hashesOrPrints(owner) || notices(cleared.clear(field), owner)) {
      return false;
    }
    return (use(cleared, field, owner) != null && areSame(content, field.read(cleared.copy)))
        || holdsTheHash(field, owner);
  }

  /** A hash that is worked out at once, or that waits behind a flag or a number other than zero. */
  private static boolean holdsTheHash(Member field, Object owner) {
    ScratchCopy copy = ScratchCopy.of(owner);
    return copy != null
        && Shape.of(owner).hasHandWrittenEquals()
        && field.read(owner) instanceof Integer hash
        && hash.equals(copy.ask(Object::hashCode))
        && OWN_HASH.matcher(field.name()).matches()
        && copy.set(field, hash + 1).isEqualTo(owner);
  }

  /** The getter of a volatile field or an AtomicReference, which may fill it; else null. */
  public static @Nullable Method lazyGetterOf(Member field, Object owner) {
    return field.caching() == Caching.LAZY ? Shape.of(owner).traits().getterOf(field) : null;
  }

  /** Hashes and prints a copy of an object, which fills the caches of the parts that it shares. */
  public static void fillPartsOf(Object owner) {
    hashAndPrint(ScratchCopy.of(owner));
  }

  /**
   * A copy that has been hashed and printed; null if that could change nothing, or cannot be done.
   */
  public static @Nullable ScratchCopy usedCopyOf(Object owner) {
    ScratchCopy copy = hashesOrPrints(owner) ? ScratchCopy.of(owner) : null;
    hashAndPrint(copy);
    return copy;
  }

  private static @Nullable ScratchCopy copyFor(Member field, Object owner) {
    return lazyGetterOf(field, owner) != null
        ? ScratchCopy.isolated(owner)
        : hashesOrPrints(owner) ? ScratchCopy.of(owner) : null;
  }

  private static boolean hashesOrPrints(Object owner) {
    return Shape.of(owner).traits().hashesOrPrintsItself();
  }

  /** Null if there is no copy, or use changes something that the object's own equals reads. */
  private static @Nullable ScratchCopy use(@Nullable ScratchCopy copy, Member field, Object owner) {
    Method getter = lazyGetterOf(field, owner);
    boolean wasEqual = copy != null && asksEquals(owner) && copy.isEqualTo(owner);
    if (copy != null && getter != null) {
      copy.call(getter);
    } else {
      hashAndPrint(copy);
    }
    return copy == null || (wasEqual && !copy.isEqualTo(owner)) ? null : copy;
  }

  private static boolean asksEquals(Object owner) {
    return Shape.of(owner).traits().mayAskEquals()
        && !OVERFLOWING.get(owner.getClass()).contains("hashCode");
  }

  /** Whether an object's own equals tells a changed copy from it, and not an unchanged one. */
  private static boolean notices(ScratchCopy changed, Object owner) {
    return asksEquals(owner)
        && !changed.isEqualTo(owner)
        && requireNonNull(ScratchCopy.of(owner)).isEqualTo(owner);
  }

  private static void hashAndPrint(@Nullable ScratchCopy copy) {
    if (copy != null) {
      Set<String> overflowing = OVERFLOWING.get(copy.copy.getClass());
      if (!overflowing.contains("hashCode")
          && copy.ask(Object::hashCode) instanceof StackOverflowError) {
        overflowing.add("hashCode");
      }
      if (!overflowing.contains("toString")
          && copy.ask(Object::toString) instanceof StackOverflowError) {
        overflowing.add("toString");
      }
    }
  }

  /** What a lazy field's slot holds. Lombok marks a null with the slot itself. */
  public static @Nullable Object valueIn(@Nullable Object content) {
    Object value = content instanceof AtomicReference<?> slot ? slot.get() : content;
    return value == content && content instanceof AtomicReference ? null : value;
  }

  /** Whether two contents of a field are one object, or equal leaves. */
  public static boolean areSame(@Nullable Object one, @Nullable Object other) {
    Object first = valueIn(one);
    Object second = valueIn(other);
    return first == second
        || (first != null
            && second != null
            && Shape.of(first).kind().isLeaf()
            && OwnEquals.agrees(first, second));
  }
}
