/**
 * Checks on the items of a container. It may import {@code checks}, and the families that
 * LayeringTest lists before it.
 */
@NullMarked
package dev.akin.internal.checks.items;

import org.jspecify.annotations.NullMarked;
