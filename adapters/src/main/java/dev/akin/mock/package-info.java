/** Mock functions. It may import the bridge and the internal packages. */
@NullMarked
package dev.akin.mock;

import org.jspecify.annotations.NullMarked;
