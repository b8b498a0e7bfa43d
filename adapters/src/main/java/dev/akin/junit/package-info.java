/** The JUnit Jupiter extension. It may import {@code snapshot} and {@code internal.snapshot}. */
@NullMarked
package dev.akin.junit;

import org.jspecify.annotations.NullMarked;
