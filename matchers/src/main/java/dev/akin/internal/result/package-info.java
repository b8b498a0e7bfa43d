/**
 * Findings, the reports that collect them, and their layout. It may import {@code print} and {@code
 * lookup}.
 */
@NullMarked
package dev.akin.internal.result;

import org.jspecify.annotations.NullMarked;
