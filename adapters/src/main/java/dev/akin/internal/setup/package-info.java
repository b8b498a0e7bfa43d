/**
 * What the user's build must supply, and the errors where it does not. It may import the bridge.
 */
@NullMarked
package dev.akin.internal.setup;

import org.jspecify.annotations.NullMarked;
