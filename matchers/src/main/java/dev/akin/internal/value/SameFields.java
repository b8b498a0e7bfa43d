package dev.akin.internal.value;

import dev.akin.internal.guard.Shortcuts;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settles the members of one class that hold the same common leaf on both sides, in one call. It
 * only ever says yes: whatever it lets through is for the walk to judge. Reading fields by
 * reflection costs more than comparing them, so a class that is met often gets one method handle
 * for all of them.
 */
public final class SameFields {
  /** Every member is still open. */
  public static final long ALL = -1;

  /** Building a handle costs about as much as it saves in this many comparisons. */
  private static final int USES_BEFORE_BUILDING = 5_000;

  private final FieldMember[] members;

  // Races are harmless: a count that is lost delays the handle, and one built twice is the same.
  private int uses;
  private @Nullable MethodHandle handle;

  SameFields(FieldMember[] members) {
    this.members = members;
  }

  /** A quick yes for the commonest leaves, all of final classes; a no says nothing. */
  public static boolean areSame(@Nullable Object expected, @Nullable Object actual) {
    if (!Shortcuts.areOn()) {
      return false;
    } else if (expected instanceof String text) {
      return text.equals(actual);
    } else if (expected instanceof Integer number) {
      return number.equals(actual);
    } else if (expected instanceof Long number) {
      return number.equals(actual);
    } else if (expected instanceof Double number) {
      return number.equals(actual);
    } else if (expected instanceof Instant time) {
      return time.equals(actual);
    }
    return expected instanceof Boolean truth
        ? truth.equals(actual)
        : (expected == actual && (expected == null || isPlainConstant(expected)));
  }

  /** A constant that is a matcher need not match itself. */
  private static boolean isPlainConstant(Object value) {
    return value instanceof Enum && !Shape.of(value).isMatcher();
  }

  /**
   * Whether a member is open in what {@link #open} returned. The last bit stands for all the rest.
   */
  public static boolean isOpen(long open, int member) {
    return (open >>> Math.min(member, Long.SIZE - 1) & 1) != 0;
  }

  /** A bit for each member that the walk must still look at, given two objects of the class. */
  public long open(Object expected, Object actual) {
    MethodHandle built = handle;
    if (built == null || !Shortcuts.areOn()) {
      if (built == null && ++uses > USES_BEFORE_BUILDING) {
        handle = Building.of(members);
      }
      return ALL;
    }
    try {
      return (long) built.invokeExact(expected, actual);
    } catch (Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("reading a field cannot fail", e);
    }
  }

  /** Apart, so that a JVM that needs no handle does not start their machinery. */
  private static final class Building {
    private Building() {}

    static MethodHandle of(FieldMember[] members) {
      try {
        MethodHandles.Lookup lookup = MethodHandles.lookup();

        MethodHandle or =
            lookup.findStatic(
                Long.class, "sum", MethodType.methodType(long.class, long.class, long.class));
        List<MethodHandle> parts = new ArrayList<>();
        parts.add(
            MethodHandles.dropArguments(
                MethodHandles.constant(long.class, members.length < Long.SIZE ? 0 : Long.MIN_VALUE),
                0,
                Object.class,
                Object.class));
        for (int i = 0; i < Math.min(members.length, Long.SIZE - 1); i++) {
          MethodHandle getter = unboxed(members[i].getter(lookup), lookup);
          getter =
              members[i].declaredType() == String.class
                  ? getter.asType(getter.type().changeReturnType(String.class))
                  : getter;
          Class<?> type = getter.type().returnType();
          MethodHandle bit =
              lookup.findStatic(
                  Building.class, "bit", MethodType.methodType(long.class, long.class, type, type));
          parts.add(
              MethodHandles.filterArguments(
                  MethodHandles.insertArguments(bit, 0, 1L << i), 0, getter, getter));
        }
        // Joined as a balanced tree, since the JIT inlines only so deep.
        for (int i = 0; i + 1 < parts.size(); i += 2) {
          parts.add(
              MethodHandles.foldArguments(
                  MethodHandles.collectArguments(or, 1, parts.get(i)), parts.get(i + 1)));
        }
        return parts.get(parts.size() - 1);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("the fields were made accessible", e);
      }
    }

    /**
     * A getter that gives a primitive as the bits that its box's equals compares, and else an
     * Object.
     */
    private static MethodHandle unboxed(MethodHandle getter, MethodHandles.Lookup lookup)
        throws ReflectiveOperationException {
      Class<?> type = getter.type().returnType();
      if (type != double.class && type != float.class) {
        return MethodHandles.explicitCastArguments(
            getter,
            MethodType.methodType(type.isPrimitive() ? long.class : Object.class, Object.class));
      }
      MethodHandle bits =
          lookup.findStatic(
              Double.class, "doubleToLongBits", MethodType.methodType(long.class, double.class));
      return MethodHandles.filterReturnValue(
          getter.asType(MethodType.methodType(double.class, Object.class)), bits);
    }

    @SuppressWarnings("UnusedMethod") // found by name
    private static long bit(long bit, long expected, long actual) {
      return expected == actual ? 0 : bit;
    }

    @SuppressWarnings("UnusedMethod") // found by name
    private static long bit(long bit, @Nullable String expected, @Nullable String actual) {
      return (expected == null ? actual == null : expected.equals(actual)) ? 0 : bit;
    }

    @SuppressWarnings("UnusedMethod") // found by name
    private static long bit(long bit, @Nullable Object expected, @Nullable Object actual) {
      return areSame(expected, actual) ? 0 : bit;
    }
  }
}
