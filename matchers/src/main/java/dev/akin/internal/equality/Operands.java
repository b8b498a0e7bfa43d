package dev.akin.internal.equality;

import dev.akin.internal.options.Options;
import dev.akin.internal.value.Items;
import dev.akin.internal.value.Shape;

/**
 * Two values that have parts, each as its stand-in and with its shape, on their way to a row of the
 * table.
 */
record Operands(Object expected, Shape shape, Object actual, Shape actualShape, Options options) {
  boolean areOfOneClass() {
    return shape == actualShape;
  }

  /** How many of the expected value's members, from the first, the actual one has too. */
  int commonMembers() {
    return shape.membersInCommonWith(actualShape);
  }

  /** Whether a template's path asks for a field that only the expected value's class has. */
  boolean lacksAMemberAskedFor() {
    for (int i = Math.max(commonMembers(), shape.sharedMembers());
        options.hasRules() && i < shape.members().length;
        i++) {
      if (options.asksFor(shape.members()[i])) {
        return true;
      }
    }
    return false;
  }

  boolean areBothOrdered() {
    return actualShape.kind().hasItems()
        && (shape.kind().isIndexed() || Items.isOrdered(expected))
        && (actualShape.kind().isIndexed() || Items.isOrdered(actual));
  }
}
