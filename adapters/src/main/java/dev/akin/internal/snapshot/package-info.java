/**
 * Compares a value with its snapshot, and stores it where the mode allows. It may import {@code
 * snapshotfile}, {@code snapshotname}, {@code sourceedit} and what those do.
 */
@NullMarked
package dev.akin.internal.snapshot;

import org.jspecify.annotations.NullMarked;
