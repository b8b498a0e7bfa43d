package dev.akin.internal.equality;

import dev.akin.internal.evidence.LazyValues;
import dev.akin.internal.path.Step;
import dev.akin.internal.value.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares two suppliers or lazy values of one class. If they differ as they are, it compares
 * copies that have run, so a field is dismissed only where running fills it.
 */
final class LazyFrame extends Frame {
  private final List<Member> fields;
  private Object wanted;
  private Object found;
  private List<Member> changedInBoth = List.of();
  private int current = -1;

  /** Typed as a Frame, so that verifying its callers does not load this class on a first check. */
  static Frame of(Operands both) {
    return new LazyFrame(both);
  }

  private LazyFrame(Operands both) {
    super(both.expected(), both.actual(), both.options());
    this.fields = LazyValues.stateOf(expected);
    this.wanted = expected;
    this.found = actual;
  }

  @Override
  boolean advance(Walk walk) {
    if (current < 0) {
      if (!walk.enter() || fields.stream().allMatch(field -> areEqualAsTheyAre(field, walk))) {
        return true;
      }
      LazyValues.Run mine = LazyValues.run(expected);
      LazyValues.Run theirs = LazyValues.run(actual);
      if (mine != null && theirs != null) {
        wanted = mine.copy();
        found = theirs.copy();
        changedInBoth = mine.changed().stream().filter(theirs.changed()::contains).toList();
      }
    }
    while (walk.isAt(this)) {
      if (++current == fields.size()) {
        return true;
      }
      Member field = fields.get(current);
      // A field that running changes on both sides was waiting on both, and so must have been
      // equal.
      boolean overwritten =
          !field.holdsCode() && changedInBoth.contains(field) && !areEqualAsTheyAre(field, walk);
      walk.visitMember(
          field.read(overwritten ? expected : wanted),
          field.read(overwritten ? actual : found),
          options.atMember(field),
          field.declaredType());
    }
    return false;
  }

  private boolean areEqualAsTheyAre(Member field, Walk walk) {
    return walk.trials()
        .areEqual(field.read(expected), field.read(actual), options.atMember(field));
  }

  @Override
  @Nullable Step step() {
    return current < 0 || current >= fields.size() ? null : fields.get(current).step();
  }
}
