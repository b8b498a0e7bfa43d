/**
 * What the families of checks below it share. It may import {@code equality} and what that does.
 */
@NullMarked
package dev.akin.internal.checks;

import org.jspecify.annotations.NullMarked;
