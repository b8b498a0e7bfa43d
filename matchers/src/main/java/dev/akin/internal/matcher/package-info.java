/** The base classes of every built-in matcher. It may import {@code result} and what that does. */
@NullMarked
package dev.akin.internal.matcher;

import org.jspecify.annotations.NullMarked;
