/**
 * Values and differences as text. It may import {@code value}, {@code pairing} and what those do.
 */
@NullMarked
package dev.akin.internal.print;

import org.jspecify.annotations.NullMarked;
