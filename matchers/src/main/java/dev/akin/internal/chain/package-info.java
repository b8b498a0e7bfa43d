/**
 * The value that a fluent chain has come to, its steps, and the words of its failure. It may import
 * {@code checks}, and the adapters may use it.
 */
@NullMarked
package dev.akin.internal.chain;

import org.jspecify.annotations.NullMarked;
