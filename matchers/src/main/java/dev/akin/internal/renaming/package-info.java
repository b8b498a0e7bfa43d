/**
 * The search for a one-to-one renaming of a sample's ids, given what each pairing of items would
 * ask of it. It reads no value of the user's, and imports only {@code pairing} and {@code path}.
 */
@NullMarked
package dev.akin.internal.renaming;

import org.jspecify.annotations.NullMarked;
