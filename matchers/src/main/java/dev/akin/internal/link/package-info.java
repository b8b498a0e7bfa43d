/** What the core's static and default methods need from the packages above it. Imports nothing. */
@NullMarked
package dev.akin.internal.link;

import org.jspecify.annotations.NullMarked;
