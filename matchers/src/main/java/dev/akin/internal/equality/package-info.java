/**
 * The deep walk. It may import the core, {@code value}, {@code print}, {@code verdict} and {@code
 * pairing}.
 */
@NullMarked
package dev.akin.internal.equality;

import org.jspecify.annotations.NullMarked;
