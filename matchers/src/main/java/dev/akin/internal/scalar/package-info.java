/** Numbers and times by their value, whatever their class. It may import {@code reflect}. */
@NullMarked
package dev.akin.internal.scalar;

import org.jspecify.annotations.NullMarked;
