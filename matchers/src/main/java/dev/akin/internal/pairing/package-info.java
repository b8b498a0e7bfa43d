/**
 * One-to-one pairing of expected with actual items, which it knows only by index. Imports nothing.
 */
@NullMarked
package dev.akin.internal.pairing;

import org.jspecify.annotations.NullMarked;
