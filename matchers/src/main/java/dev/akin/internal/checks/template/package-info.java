/**
 * Templates: {@code like}, its options, and the paths that a sample can have. It may import {@code
 * checks}, and the families that LayeringTest lists before it.
 */
@NullMarked
package dev.akin.internal.checks.template;

import org.jspecify.annotations.NullMarked;
