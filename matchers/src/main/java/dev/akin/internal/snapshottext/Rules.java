package dev.akin.internal.snapshottext;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a user has asked to be done to a value as it is stored.
 *
 * @param scrubber changes every text
 * @param json whether the value has been parsed from JSON, whose numbers have no type
 */
public record Rules(List<Mask> masks, UnaryOperator<String> scrubber, boolean json) {}
