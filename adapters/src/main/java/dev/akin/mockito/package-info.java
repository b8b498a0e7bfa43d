/** Akin's matchers as Mockito's. It may import {@code matchers} and {@code internal.adapt}. */
@NullMarked
package dev.akin.mockito;

import org.jspecify.annotations.NullMarked;
