/**
 * Checks on numbers and other ordered values. It may import {@code checks}, and the families that
 * LayeringTest lists before it.
 */
@NullMarked
package dev.akin.internal.checks.number;

import org.jspecify.annotations.NullMarked;
