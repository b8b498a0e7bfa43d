package dev.akin.internal.equality;

import dev.akin.internal.guard.Undecided;
import dev.akin.internal.lookup.NamedMembers;
import dev.akin.internal.options.Options;
import dev.akin.internal.value.Caching;
import dev.akin.internal.value.LazyValues;
import dev.akin.internal.value.Member;
import dev.akin.internal.value.Memoizer;
import dev.akin.internal.value.SameFields;
import dev.akin.internal.value.Shape;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps use from changing a verdict: an object that has been hashed, printed or read equals one
 * that has not. All of this runs only on fields that differ, and only adds what use would have
 * added.
 */
final class UsedObjects {
  private static final int LEVELS_ASKED = 6;

  private UsedObjects() {}

  /**
   * Fills what may be a cache on both sides, and returns whether the field is worth reading again.
   */
  static boolean fill(
      MembersFrame frame, Member field, @Nullable Object wanted, @Nullable Object found) {
    Caching caching = field.caching();
    if (wanted == found) {
      return false;
    }
    int unfilled = (caching.isUnfilled(wanted) ? 1 : 0) + (caching.isUnfilled(found) ? 1 : 0);
    boolean suspect =
        unfilled == 1
            || (field.declaredType().isPrimitive()
                ? !Objects.equals(wanted, found)
                : (wanted == null || found == null));
    try {
      if (caching == Caching.KOTLIN && wanted != null && found != null) {
        boolean mayRun =
            unfilled > 0
                && !frame.shape().traits().isEntity()
                && (unfilled == 1 || agreeingOwner(frame) == null);
        if (mayRun) {
          LazyValues.resultOf(wanted);
          LazyValues.resultOf(found);
        }
        return mayRun;
      }
      MembersFrame owner = suspect ? agreeingOwner(frame) : null;
      if (owner == null || owner.shape().traits().isEntity() || frame.shape().traits().isEntity()) {
        return false;
      }
      if (!owner.used) {
        owner.used = true;
        use(owner.expected);
        use(owner.actual);
      }
      if (owner == frame
          && caching.isUnfilled(field.read(frame.expected))
              != caching.isUnfilled(field.read(frame.actual))) {
        NamedMembers.read(frame.expected, field.name());
        NamedMembers.read(frame.actual, field.name());
      }
      return true;
    } catch (RuntimeException | StackOverflowError e) {
      Undecided.rethrowIfFatal(e);
      return false; // the difference stands
    }
  }

  private static void use(Object value) {
    int unusedHash = value.hashCode();
    String unusedText = value.toString();
  }

  /** The nearest enclosing pair whose class has an equals of its own, if that holds both ways. */
  private static @Nullable MembersFrame agreeingOwner(@Nullable Frame top) {
    MembersFrame owner = nearestWithEquals(top);
    return owner != null && owner.equalsHolds() ? owner : null;
  }

  static @Nullable MembersFrame nearestWithEquals(@Nullable Frame top) {
    Frame frame = top;
    for (int level = 0; frame != null && level < LEVELS_ASKED; level++, frame = frame.parent) {
      if (frame instanceof MembersFrame owner
          && owner.shape().overridesEquals()
          && !owner.shape().kind().isContainer()
          && owner.shape().traits().mayAskEquals()) {
        return owner;
      }
    }
    return null;
  }

  /** Below an object whose equals holds, lambdas of one class with equal captures are equal. */
  static boolean areTheSameCode(
      Walk walk, @Nullable Object expected, @Nullable Object actual, Options options) {
    Shape shape = Shape.of(expected);
    if (expected == null
        || actual == null
        || actual.getClass() != shape.type()
        || shape.opensAdvice() != null
        || agreeingOwner(walk.top()) == null) {
      return false;
    }
    return !walk.enter()
        || shape.hiddenInCommonWith(shape).stream()
            .allMatch(
                capture ->
                    walk.trials()
                        .areEqual(
                            capture.read(expected),
                            capture.read(actual),
                            options.belowTheLastPath()));
  }

  /**
   * A bit for each member to compare: all of them, but for a memoizer's lock, flag and empty slot.
   */
  static long membersThatCount(Walk walk, Operands both) {
    Memoizer memoizer = both.shape().memoizer();
    if (memoizer == null || both.options().hasPaths() || agreeingOwner(walk.top()) == null) {
      return SameFields.ALL;
    }
    Member[] members = both.shape().members();
    Member slot = members[memoizer.slot()];
    boolean expectedEmpty = Caching.LAZY.isUnfilled(slot.read(both.expected()));
    boolean actualEmpty = Caching.LAZY.isUnfilled(slot.read(both.actual()));
    // One that drops its code once that has run can be compared only by the result.
    boolean keepsItsCode =
        members[Long.numberOfTrailingZeros(memoizer.code())].caching() == Caching.NONE;
    if (expectedEmpty != actualEmpty && keepsItsCode) {
      return memoizer.code();
    } else if (expectedEmpty != actualEmpty
        && (expectedEmpty ? both.expected() : both.actual()) instanceof Supplier<?> empty) {
      try {
        Object unused = empty.get();
      } catch (RuntimeException e) {
        Undecided.rethrowIfFatal(e);
      }
    }
    return memoizer.code() | 1L << memoizer.slot();
  }
}
