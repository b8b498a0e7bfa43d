/**
 * Reading a member by its name, through a getter or a field. It may import {@code value} and what
 * that does.
 */
@NullMarked
package dev.akin.internal.lookup;

import org.jspecify.annotations.NullMarked;
