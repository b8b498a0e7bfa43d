/**
 * Checks that combine others, or that any value can meet. It may import {@code checks}, and the
 * families that LayeringTest lists before it.
 */
@NullMarked
package dev.akin.internal.checks.logic;

import org.jspecify.annotations.NullMarked;
