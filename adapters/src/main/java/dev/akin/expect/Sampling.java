package dev.akin.expect;

import java.util.function.Supplier;

/** A way to put fresh samples through a chain of checks. */
interface Sampling {
  /** Samples as a validator needs, and returns what the last try gave. */
  <V> V run(Supplier<V> chain);

  /** Samples for a step that checks nothing by itself. */
  default <V> V runToConvert(Supplier<V> chain) {
    return run(chain);
  }
}
