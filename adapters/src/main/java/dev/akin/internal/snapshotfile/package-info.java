/**
 * The files that hold snapshots: their places, their syntax, and saving them safely. It may import
 * {@code io}, {@code source} and the bridge.
 */
@NullMarked
package dev.akin.internal.snapshotfile;

import org.jspecify.annotations.NullMarked;
