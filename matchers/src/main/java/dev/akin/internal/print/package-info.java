/** Values and differences as text. It may import {@code value} and what that does. */
@NullMarked
package dev.akin.internal.print;

import org.jspecify.annotations.NullMarked;
