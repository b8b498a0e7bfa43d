/**
 * Snapshot texts, files and modes; docs/snapshots.md specifies them. It may import {@code matchers}
 * and {@code internal.io}.
 */
@NullMarked
package dev.akin.internal.snapshot;

import org.jspecify.annotations.NullMarked;
