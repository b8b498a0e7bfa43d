/**
 * Finds by hash the actual items that an expected one could equal. It only saves time. It may
 * import {@code options}, {@code evidence} and what those do.
 */
@NullMarked
package dev.akin.internal.index;

import org.jspecify.annotations.NullMarked;
