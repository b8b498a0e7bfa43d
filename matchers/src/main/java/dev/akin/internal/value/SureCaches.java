package dev.akin.internal.value;

import dev.akin.internal.reflect.Classes;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Tells, from one object alone, whether a field only holds that object's hash or text over again.
 * The field's name makes it a suspect, and a trial on a copy has the last word.
 */
final class SureCaches {
  private static final Pattern HASH = Pattern.compile("(?i).*hash.*|h");
  private static final Pattern OWN_HASH =
      Pattern.compile(
          "(?i)[_$]*(i|m|my|cached|memoized|(pre)?computed)?_?hash_?(code|value)?(cache)?");
  private static final Pattern TEXT = Pattern.compile("(?i).*(str|text|repr|cache).*");

  private SureCaches() {}

  static boolean include(Member field, Object owner) {
    Class<?> type = Classes.boxed(field.declaredType());
    Shape shape = Shape.of(owner);
    if (type == Integer.class && HASH.matcher(field.name()).matches()) {
      return !shape.traits().isEntity()
          && (isFilledBy(Object::hashCode, field, owner)
              || (OWN_HASH.matcher(field.name()).matches() && followsFromEquals(field, owner)));
    }
    return type == String.class
        && field.caching() != Caching.NONE
        && TEXT.matcher(field.name()).matches()
        && !shape.traits().isEntity()
        && !BeanMethods.of(owner).hasSetter(field.name())
        && isFilledBy(Object::toString, field, owner);
  }

  /** Whether a method works the field out from the rest, and {@code equals} does not mind. */
  private static boolean isFilledBy(Function<Object, Object> method, Member field, Object owner) {
    ScratchCopy probe = ScratchCopy.of(owner);
    Object result = probe == null ? null : probe.ask(method);
    if (probe == null || result == null || !result.equals(field.read(probe.copy))) {
      return false;
    }
    boolean hasEquals = Shape.of(owner).overridesEquals();
    if (!result.equals(field.read(owner)) && hasEquals && result instanceof Integer) {
      return probe.isEqualTo(owner); // a hash may wait behind any number, such as -1
    } else if (hasEquals && !probe.isEqualTo(owner)) {
      return false;
    }
    return !result.equals(ScratchCopy.blankOf(field))
        && (!hasEquals || probe.clear(field).isEqualTo(owner))
        && result.equals(probe.clear(field).ask(method))
        && result.equals(field.read(probe.copy));
  }

  /** Whether the field holds the hash, and {@code equals} does not read it. */
  private static boolean followsFromEquals(Member field, Object owner) {
    ScratchCopy probe = ScratchCopy.of(owner);
    return probe != null
        && field.read(owner) instanceof Integer hash
        && hash.equals(probe.ask(Object::hashCode))
        && probe.set(field, hash + 1).isEqualTo(owner);
  }
}
