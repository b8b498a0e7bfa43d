/** The one path syntax, and paths as values. It may import {@code text} and {@code scalar}. */
@NullMarked
package dev.akin.internal.path;

import org.jspecify.annotations.NullMarked;
