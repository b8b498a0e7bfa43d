package dev.akin.internal.dialect;

import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.Facts;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rules for the sort of value that a check is looking at. These are Java's; {@link JsonDialect}
 * has all that is different about parsed JSON.
 */
public class Dialect {
  public static final Dialect JAVA = new Dialect();

  Dialect() {}

  /**
   * Whether the actual values are of the user's own classes, with their getters and kinds of
   * container.
   */
  public boolean keepsClasses() {
    return true;
  }

  /** Whether a value of this shape could be compared in another form than its own. */
  public boolean mayConvert(Shape shape, boolean mocksExist) {
    return shape.mayHaveStandIns(mocksExist);
  }

  /** What is compared in a value's place. */
  public @Nullable Object standIn(Object value, Shape shape) {
    return StandIns.of(value, shape);
  }

  /** What is compared in the place of a map's key. */
  public @Nullable Object key(@Nullable Object key) {
    return key;
  }

  /** Whether an actual leaf is an expected one in another spelling. */
  public boolean spells(Object actual, Object expected) {
    return false;
  }

  /** What to hash for a leaf, so that all its spellings have one hash. */
  public Object leafToHash(Object leaf) {
    return leaf;
  }

  /** Words of its own for two values that differ; null where the usual ones will do. */
  public @Nullable Supplier<Facts> difference(@Nullable Object expected, @Nullable Object actual) {
    return null;
  }

  /** The note for a value of a kind that a check does not take. */
  public String notA(String wanted, @Nullable Object actual) {
    return DifferenceNote.notA(wanted, actual);
  }
}
