/** Choosing and calling a method by its arguments at run time. It may import the bridge. */
@NullMarked
package dev.akin.internal.overloads;

import org.jspecify.annotations.NullMarked;
