/** Failures as the errors and texts that test frameworks take. It may import the bridge. */
@NullMarked
package dev.akin.internal.failure;

import org.jspecify.annotations.NullMarked;
