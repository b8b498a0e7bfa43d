/** The forms that an adapter may give in place of a value. It imports only the core. */
@NullMarked
package dev.akin.internal.standin;

import org.jspecify.annotations.NullMarked;
