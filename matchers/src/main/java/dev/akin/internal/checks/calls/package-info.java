/**
 * Checks on how a call ended, and on the calls of a mock function. It may import {@code checks},
 * and the families that LayeringTest lists before it.
 */
@NullMarked
package dev.akin.internal.checks.calls;

import org.jspecify.annotations.NullMarked;
