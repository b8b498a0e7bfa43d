/**
 * Matchers for JSON. It may import {@code matchers}, {@code registry} and the internal packages.
 */
@NullMarked
package dev.akin.json;

import org.jspecify.annotations.NullMarked;
