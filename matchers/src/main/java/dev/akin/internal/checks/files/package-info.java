/** Checks on files and folders. */
@NullMarked
package dev.akin.internal.checks.files;

import org.jspecify.annotations.NullMarked;
