/**
 * A snapshot's test and options. It may import {@code internal.snapshot} and {@code internal.json}.
 */
@NullMarked
package dev.akin.snapshot;

import org.jspecify.annotations.NullMarked;
