/**
 * JSON as trees of maps and lists, through jackson-core. It may import {@code matchers} and {@code
 * internal.adapt}.
 */
@NullMarked
package dev.akin.internal.json;

import org.jspecify.annotations.NullMarked;
