/**
 * What a value is made of: its kind, its parts and its stand-in. It may import {@code guard} and
 * what that does.
 */
@NullMarked
package dev.akin.internal.value;

import org.jspecify.annotations.NullMarked;
