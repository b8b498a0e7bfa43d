/**
 * Akin's matchers as Hamcrest's, and back. It may import {@code matchers} and {@code
 * internal.adapt}.
 */
@NullMarked
package dev.akin.hamcrest;

import org.jspecify.annotations.NullMarked;
