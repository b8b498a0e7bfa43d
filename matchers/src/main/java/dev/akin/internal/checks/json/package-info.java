/**
 * Checks on JSON, which an adapter has parsed into maps and lists. It may import {@code checks},
 * and the families that LayeringTest lists before it.
 */
@NullMarked
package dev.akin.internal.checks.json;

import org.jspecify.annotations.NullMarked;
