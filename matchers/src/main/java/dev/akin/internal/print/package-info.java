/** Values and differences as text. It may import the core and {@code value}. */
@NullMarked
package dev.akin.internal.print;

import org.jspecify.annotations.NullMarked;
