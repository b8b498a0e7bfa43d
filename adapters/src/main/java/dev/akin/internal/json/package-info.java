/**
 * JSON as trees of maps and lists, through jackson-core. It may import the bridge and the internal
 * packages.
 */
@NullMarked
package dev.akin.internal.json;

import org.jspecify.annotations.NullMarked;
