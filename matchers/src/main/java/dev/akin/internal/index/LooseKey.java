package dev.akin.internal.index;

import dev.akin.internal.options.Options;
import dev.akin.internal.options.Tolerance;
import dev.akin.internal.value.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place at which an expected item has one hash, and an actual item several, of which that must be
 * one. It serves where no one hash can: for a value within a tolerance, and for one among other
 * items.
 */
sealed interface LooseKey {
  long[] hashesOf(@Nullable Object item, IndexKeys keys);

  /** An expected item's hash at such a key. */
  record Hashed(LooseKey key, long hash) {}

  /**
   * The line is cut into cells that are wider than the tolerance, so a value is near at most two.
   */
  record Near(IndexKeys.@Nullable Route route, Tolerance tolerance, Options options)
      implements LooseKey {
    /**
     * So many low bits of a cell's number are dropped, so that a cell is wider than rounding errors
     * too.
     */
    private static final int BITS_DROPPED = 12;

    /** Null for a value that lies in no cell. */
    @Nullable Hashed at(Object expected) {
      double position = tolerance.position(expected, options.dialect());
      return Double.isFinite(position) && Double.isFinite(4 * tolerance.width())
          ? new Hashed(this, cellOf(position))
          : null;
    }

    private long cellOf(double position) {
      double width = tolerance.width();
      return Double.doubleToLongBits(
              (width == 0 ? position : Math.floor(position / (4 * width))) + 0.0)
          >> BITS_DROPPED;
    }

    @Override
    public long[] hashesOf(@Nullable Object item, IndexKeys keys) {
      Object value = keys.follow(route, item);
      double position =
          tolerance.position(
              value instanceof Number ? value : options.standIn(value, Shape.of(value)),
              options.dialect());
      double reach = tolerance.width() * (1 + 1e-9) + Math.abs(position) * 1e-14;
      return Double.isFinite(position)
          ? new long[] {cellOf(position - reach), cellOf(position + reach)}
          : new long[0];
    }
  }

  /** One of the items of the container there, each hashed at some keys. */
  record Among(IndexKeys.@Nullable Route route, List<IndexKeys.IndexKey> inAnItem)
      implements LooseKey {
    @Override
    public long[] hashesOf(@Nullable Object item, IndexKeys keys) {
      return PartReaders.itemsOf(keys.follow(route, item)).stream()
          .mapToLong(inner -> keys.hashOf(inner, inAnItem))
          .toArray();
    }
  }
}
