/**
 * The table of equality, the walk, and the index that finds candidates for pairing. It may import
 * {@code options}, {@code matcher} and {@code pairing}.
 */
@NullMarked
package dev.akin.internal.equality;

import org.jspecify.annotations.NullMarked;
