/**
 * Each library's matcher wrapped as the other's. It may import the bridge and {@code
 * internal.failure}.
 */
@NullMarked
package dev.akin.internal.hamcrest;

import org.jspecify.annotations.NullMarked;
