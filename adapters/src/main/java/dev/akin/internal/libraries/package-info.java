/**
 * One file for each outside library whose types Akin knows. It may import the bridge and {@code
 * internal.hamcrest}.
 */
@NullMarked
package dev.akin.internal.libraries;

import org.jspecify.annotations.NullMarked;
