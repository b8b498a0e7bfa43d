/**
 * Snapshot files, modes and source edits; docs/snapshots.md specifies them. It may import the
 * bridge, and {@code internal.io}, {@code json} and {@code source}.
 */
@NullMarked
package dev.akin.internal.snapshot;

import org.jspecify.annotations.NullMarked;
