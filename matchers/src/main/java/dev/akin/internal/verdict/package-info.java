/**
 * Failures as data, their layout as a message, and the base of every built-in matcher. It may
 * import the core, {@code value} and {@code print}.
 */
@NullMarked
package dev.akin.internal.verdict;

import org.jspecify.annotations.NullMarked;
