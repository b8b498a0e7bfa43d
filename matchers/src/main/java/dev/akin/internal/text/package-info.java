/** Escapes and near spellings. It imports nothing. */
@NullMarked
package dev.akin.internal.text;

import org.jspecify.annotations.NullMarked;
