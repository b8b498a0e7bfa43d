package dev.akin.internal.equality;

import dev.akin.internal.matcher.Check;
import dev.akin.internal.options.Options;
import dev.akin.internal.path.Step;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.reflect.Classes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a map whose keys have to be paired deeply.
 *
 * @param key the key, which may be a matcher
 * @param value the value
 */
record KeyAndValue(@Nullable Object key, @Nullable Object value) {
  /** A path cannot show every kind of key. */
  static Supplier<String> keyNote(@Nullable Object key) {
    return () ->
        key instanceof String
            ? ""
            : "the key is "
                + ValuePrinter.of(key)
                + (key instanceof Number ? ", " + Classes.noun(key.getClass()) : "");
  }

  /** The expected entries, but for those that may be absent and whose key is. */
  static List<KeyAndValue> required(
      List<KeyAndValue> wanted, List<KeyAndValue> found, Walk walk, Options options) {
    List<KeyAndValue> kept = new ArrayList<>();
    for (KeyAndValue entry : wanted) {
      Options there = options.atKey(entry.key);
      boolean optional =
          there.ignoresAsNull(entry.value, Object.class)
              || Check.acceptsAbsence(there.expecting(entry.value));
      if (!optional
          || found.stream()
              .anyMatch(other -> walk.trials().areEqual(entry.key, other.key, options.forKeys()))) {
        kept.add(entry);
      }
    }
    return kept;
  }

  /** Compares two entries, by key and then by value. Its rules are those of the map. */
  static final class Sides extends Frame {
    private final KeyAndValue wanted;
    private final KeyAndValue found;
    private int visited;
    private int findingsBefore;

    Sides(KeyAndValue wanted, KeyAndValue found, Options options) {
      super(wanted, found, options);
      this.wanted = wanted;
      this.found = found;
      this.entered = true;
    }

    @Override
    boolean advance(Walk walk) {
      if (visited == 2 && walk.report().explains(findingsBefore)) {
        walk.report().note(findingsBefore, keyNote(found.key));
      }
      findingsBefore = walk.report().count();
      switch (++visited) {
        case 1 -> walk.visit(wanted.key, found.key, options.forKeys(), Object.class);
        case 2 ->
            walk.visitMember(wanted.value, found.value, options.atKey(wanted.key), Object.class);
        default -> {
          return true;
        }
      }
      return false;
    }

    @Override
    Step step() {
      return visited == 1 ? new Step.Item(found.key) : new Step.Key(found.key);
    }
  }
}
