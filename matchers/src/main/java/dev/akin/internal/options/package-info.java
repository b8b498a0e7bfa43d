/**
 * What a comparison ignores or relaxes, and where. It may import {@code value} and {@code print}.
 */
@NullMarked
package dev.akin.internal.options;

import org.jspecify.annotations.NullMarked;
