/** The matchers, one concept a file. It may import the core and every other internal package. */
@NullMarked
package dev.akin.internal.checks;

import org.jspecify.annotations.NullMarked;
