/**
 * The limits of a check, and what becomes of an error that users' code throws. It may import {@code
 * path} and what that does.
 */
@NullMarked
package dev.akin.internal.guard;

import org.jspecify.annotations.NullMarked;
