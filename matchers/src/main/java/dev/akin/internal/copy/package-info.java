/**
 * Copies of users' values: to keep as they were, or to try a method on. It may import {@code value}
 * and what that does.
 */
@NullMarked
package dev.akin.internal.copy;

import org.jspecify.annotations.NullMarked;
