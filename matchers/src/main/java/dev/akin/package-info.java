/** The catalogue, {@link dev.akin.Matchers}. It may import the core and the internal packages. */
@NullMarked
package dev.akin;

import org.jspecify.annotations.NullMarked;
