/** Mock functions. It may import {@code matchers} and {@code internal.adapt}. */
@NullMarked
package dev.akin.mock;

import org.jspecify.annotations.NullMarked;
