/**
 * The JDK's types, whose fields are closed: what their API shows of them. It may import {@code
 * guard} and what that does.
 */
@NullMarked
package dev.akin.internal.jdk;

import org.jspecify.annotations.NullMarked;
