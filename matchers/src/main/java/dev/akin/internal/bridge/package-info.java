/**
 * All that akin-adapters may use of this jar beyond its public API. It holds no logic of its own,
 * may import every other package, and shows none of their types.
 */
@NullMarked
package dev.akin.internal.bridge;

import org.jspecify.annotations.NullMarked;
