/**
 * Gives each snapshot of a test its number or name. It may import {@code source} and {@code
 * snapshotfile}.
 */
@NullMarked
package dev.akin.internal.snapshotname;

import org.jspecify.annotations.NullMarked;
