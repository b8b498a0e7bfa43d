/**
 * Writes inline snapshots into a test's source. It may import {@code source} and {@code
 * snapshotfile}.
 */
@NullMarked
package dev.akin.internal.sourceedit;

import org.jspecify.annotations.NullMarked;
