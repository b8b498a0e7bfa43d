/**
 * Checks that compare a whole value with another. It may import {@code checks}, and the families
 * that LayeringTest lists before it.
 */
@NullMarked
package dev.akin.internal.checks.equality;

import org.jspecify.annotations.NullMarked;
