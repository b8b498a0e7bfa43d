package dev.akin.internal.equality;

import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.KeyAndValue;
import dev.akin.internal.options.Options;
import dev.akin.internal.path.Step;
import java.util.ArrayList;
import java.util.List;

/** Compares two entries, by key and then by value. Its rules are those of the map. */
final class EntryFrame extends Frame {
  private final KeyAndValue wanted;
  private final KeyAndValue found;
  private int visited;
  private int findingsBefore;

  EntryFrame(KeyAndValue wanted, KeyAndValue found, Options options) {
    super(wanted, found, options);
    this.wanted = wanted;
    this.found = found;
    this.entered = true;
  }

  @Override
  boolean advance(Walk walk) {
    if (visited == 2 && walk.report().explains(findingsBefore)) {
      walk.report().note(findingsBefore, KeyAndValue.keyNote(found.key()));
    }
    findingsBefore = walk.report().count();
    switch (++visited) {
      case 1 -> walk.visit(wanted.key(), found.key(), options.forKey(wanted.key()), Object.class);
      case 2 ->
          walk.visitMember(
              wanted.value(), found.value(), options.atKey(wanted.key()), Object.class);
      default -> {
        return true;
      }
    }
    return false;
  }

  @Override
  Step step() {
    return visited == 1 ? new Step.Item(found.key()) : new Step.Key(found.key());
  }

  /** The expected entries, but for those that may be absent and whose key is. */
  static List<KeyAndValue> required(
      List<KeyAndValue> wanted, List<KeyAndValue> found, Walk walk, Options options) {
    List<KeyAndValue> kept = new ArrayList<>();
    for (KeyAndValue entry : wanted) {
      Options there = options.atKey(entry.key());
      boolean optional =
          there.ignoresAsNull(entry.value(), Object.class)
              || Check.acceptsAbsence(there.expecting(entry.value()));
      if (!optional
          || options.forKey(entry.key()).hasIds()
          || found.stream()
              .anyMatch(
                  other -> walk.trials().areEqual(entry.key(), other.key(), options.forKeys()))) {
        kept.add(entry);
      }
    }
    return kept;
  }
}
