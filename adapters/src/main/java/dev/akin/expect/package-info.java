/**
 * The fluent {@code expect}. It may import {@code matchers} and the other adapters, but {@code
 * junit}.
 */
@NullMarked
package dev.akin.expect;

import org.jspecify.annotations.NullMarked;
