/** Akin's matchers as Hamcrest's, and back. It may import the bridge and the internal packages. */
@NullMarked
package dev.akin.hamcrest;

import org.jspecify.annotations.NullMarked;
