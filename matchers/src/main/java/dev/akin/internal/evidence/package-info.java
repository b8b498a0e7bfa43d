/**
 * The evidence on which a field that differs may be dismissed: it is a cache, a container's
 * storage, or a part of a lazy value. It may import {@code copy}, {@code lookup} and what those do.
 */
@NullMarked
package dev.akin.internal.evidence;

import org.jspecify.annotations.NullMarked;
