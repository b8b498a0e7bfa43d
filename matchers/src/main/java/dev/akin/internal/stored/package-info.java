/**
 * The notation of snapshots, and formats 1 and 2. This is frozen code: stored files must go on
 * passing, so it takes no rule from {@code value} or from any package after it. Only {@code
 * snapshottext} imports it.
 */
@NullMarked
package dev.akin.internal.stored;

import org.jspecify.annotations.NullMarked;
