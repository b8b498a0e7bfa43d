/**
 * Checks on errors. It may import {@code checks}, and the families that LayeringTest lists before
 * it.
 */
@NullMarked
package dev.akin.internal.checks.errors;

import org.jspecify.annotations.NullMarked;
