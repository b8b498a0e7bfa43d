/**
 * The selectors that only {@code expect} uses, to go on with a part or another form. It may import
 * {@code checks}, and the families that LayeringTest lists before it.
 */
@NullMarked
package dev.akin.internal.checks.narrowing;

import org.jspecify.annotations.NullMarked;
