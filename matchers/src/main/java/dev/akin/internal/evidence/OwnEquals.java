package dev.akin.internal.evidence;

import dev.akin.core.CheckException;
import dev.akin.internal.copy.AccessOrder;
import dev.akin.internal.guard.Undecided;
import dev.akin.internal.jdk.Urls;
import dev.akin.internal.reflect.Classes;
import dev.akin.internal.value.Shape;
import org.jspecify.annotations.Nullable;

/** Asks values' own {@code equals}, both ways, with no look-up of a host and no map reordered. */
public final class OwnEquals {
  private OwnEquals() {}

  /** What {@code equals} throws is a CheckException. */
  public static boolean holds(@Nullable Object expected, @Nullable Object actual) {
    if (expected == null || actual == null) {
      return expected == actual;
    }
    Object one = Urls.withoutLookUp(expected);
    Object other = Urls.withoutLookUp(actual);
    try {
      if (Classes.isJdk(expected.getClass()) && Shape.of(expected).kind().isLeaf()) {
        return one.equals(other) && other.equals(one);
      }
      return AccessOrder.keeping(() -> one.equals(other) && other.equals(one), one, other);
    } catch (RuntimeException | StackOverflowError e) {
      throw Undecided.because(Classes.name(expected.getClass()) + ".equals", e);
    }
  }

  /** The same, where an error only means that {@code equals} has no say. */
  public static boolean agrees(Object expected, Object actual) {
    try {
      return holds(expected, actual);
    } catch (CheckException e) {
      return false;
    }
  }
}
