package dev.akin.internal.renaming;

import dev.akin.internal.path.MemberPath;

/**
 * What one place asks of a renaming.
 *
 * @param from the sample's id there
 * @param to the actual id there
 */
public record Link(Id from, Id to, MemberPath place) {}
