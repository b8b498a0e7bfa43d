/**
 * Checks on times. It may import {@code checks}, and the families that LayeringTest lists before
 * it.
 */
@NullMarked
package dev.akin.internal.checks.time;

import org.jspecify.annotations.NullMarked;
