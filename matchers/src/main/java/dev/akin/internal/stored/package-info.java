/**
 * A value as the text that a snapshot stores. It may import {@code equality} and what that does.
 */
@NullMarked
package dev.akin.internal.stored;

import org.jspecify.annotations.NullMarked;
