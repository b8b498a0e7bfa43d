/** Classes, methods, generics and lambdas. It knows nothing of matching, and imports nothing. */
@NullMarked
package dev.akin.internal.reflect;

import org.jspecify.annotations.NullMarked;
