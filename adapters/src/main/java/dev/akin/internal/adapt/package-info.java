/**
 * What the adapters share, and the stand-ins for other libraries' types. It may import {@code
 * matchers} only.
 */
@NullMarked
package dev.akin.internal.adapt;

import org.jspecify.annotations.NullMarked;
