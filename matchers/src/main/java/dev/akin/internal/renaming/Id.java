package dev.akin.internal.renaming;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An id of one space, as a key. Whoever makes it says what its hash is, and which values are the
 * same.
 */
public final class Id {
  private final int space;
  private final Object value;
  private final long hash;
  private final BiPredicate<Object, Object> same;

  public Id(int space, Object value, long hash, BiPredicate<Object, Object> same) {
    this.space = space;
    this.value = value;
    this.hash = hash;
    this.same = same;
  }

  public Object value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Id that
        && space == that.space
        && hash == that.hash
        && (value == that.value || same.test(value, that.value));
  }

  @Override
  public int hashCode() {
    return 31 * space + Long.hashCode(hash >>> 1);
  }
}
