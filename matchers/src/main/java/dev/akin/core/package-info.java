/** The types that users name. It imports only the link to the engine. */
@NullMarked
package dev.akin.core;

import org.jspecify.annotations.NullMarked;
