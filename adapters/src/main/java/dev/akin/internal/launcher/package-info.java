/** Hears from JUnit's launcher of what did not pass. It imports nothing of Akin's. */
@NullMarked
package dev.akin.internal.launcher;

import org.jspecify.annotations.NullMarked;
