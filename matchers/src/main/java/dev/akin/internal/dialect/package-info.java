/**
 * How Java's values, and parsed JSON, are read and compared. It may import {@code print} and what
 * that does.
 */
@NullMarked
package dev.akin.internal.dialect;

import org.jspecify.annotations.NullMarked;
