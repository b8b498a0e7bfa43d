/** Matchers by name. It may import {@code matchers} and {@code internal.adapt}. */
@NullMarked
package dev.akin.registry;

import org.jspecify.annotations.NullMarked;
