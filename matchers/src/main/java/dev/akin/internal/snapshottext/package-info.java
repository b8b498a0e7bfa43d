/**
 * Writes a value as the text of a snapshot, and checks its masks on the way. It may import {@code
 * stored} and {@code checks}, and the adapters may use it.
 */
@NullMarked
package dev.akin.internal.snapshottext;

import org.jspecify.annotations.NullMarked;
