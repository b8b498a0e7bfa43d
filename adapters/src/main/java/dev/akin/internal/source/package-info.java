/** Finds and reads the source of a running test. It may import {@code bridge}. */
@NullMarked
package dev.akin.internal.source;

import org.jspecify.annotations.NullMarked;
