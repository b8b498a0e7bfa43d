/**
 * The types that users name. Their static and default methods call the implementation directly, as
 * {@code List.of} does; no other import runs against the order of the packages.
 */
@NullMarked
package dev.akin.core;

import org.jspecify.annotations.NullMarked;
