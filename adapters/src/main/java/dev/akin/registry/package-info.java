/** Matchers by name. It may import the bridge and the internal packages. */
@NullMarked
package dev.akin.registry;

import org.jspecify.annotations.NullMarked;
