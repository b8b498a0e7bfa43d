/**
 * Checks on the members of an object or a map. It may import {@code checks}, and the families that
 * LayeringTest lists before it.
 */
@NullMarked
package dev.akin.internal.checks.objects;

import org.jspecify.annotations.NullMarked;
