/** What a Java object is: its kind, its members, and paths into it. It may import the core. */
@NullMarked
package dev.akin.internal.value;

import org.jspecify.annotations.NullMarked;
