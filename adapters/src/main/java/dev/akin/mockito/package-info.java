/** Akin's matchers as Mockito's. It may import the bridge and the internal packages. */
@NullMarked
package dev.akin.mockito;

import org.jspecify.annotations.NullMarked;
