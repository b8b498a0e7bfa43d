/** What a snapshot needs to know about its test. It may import {@code internal.snapshot}. */
@NullMarked
package dev.akin.snapshot;

import org.jspecify.annotations.NullMarked;
