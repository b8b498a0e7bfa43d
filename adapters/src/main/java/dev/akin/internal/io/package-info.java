/** Reading users' files and bytes as text. It may import the bridge. */
@NullMarked
package dev.akin.internal.io;

import org.jspecify.annotations.NullMarked;
