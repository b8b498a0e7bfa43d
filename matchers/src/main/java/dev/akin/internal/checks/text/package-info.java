/**
 * Checks on text. It may import {@code checks}, and the families that LayeringTest lists before it.
 */
@NullMarked
package dev.akin.internal.checks.text;

import org.jspecify.annotations.NullMarked;
