package dev.akin.internal.equality;

import dev.akin.internal.print.Diagnosis;
import dev.akin.internal.print.DifferenceNote;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows a missing key and an unexpected one as a single difference, where one stands for the other.
 */
final class Renames {
  private record Lack(Object key, @Nullable Object value, int mark) {}

  private final Frame frame;
  private final List<Lack> missing = new ArrayList<>();

  Renames(Frame frame) {
    this.frame = frame;
  }

  /** Notes that the finding at a mark is for a key that is not there. */
  void lacks(@Nullable Object key, @Nullable Object value, int mark) {
    if (key != null) {
      missing.add(new Lack(key, value, mark));
    }
  }

  /** Hears of the unexpected key whose finding has just been added. */
  void has(@Nullable Object key, @Nullable Object value, Walk walk) {
    int mark = walk.report().count() - 1;
    if (key == null || !walk.explains(mark)) {
      return;
    }
    for (Lack lack : missing) {
      boolean retyped = DifferenceNote.differInTypeAlone(lack.key, key);
      if (lack.mark < mark
          && (retyped || seemsRenamed(lack.key, key, value))
          && walk.trials().probe(lack.value, value, frame.options.atKey(lack.key))) {
        BitSet marks = new BitSet();
        marks.set(lack.mark);
        marks.set(mark);
        walk.report()
            .summarize(
                marks,
                walk.report().placeAt(lack.mark),
                () ->
                    Diagnosis.of(
                            retyped
                                ? ": the key is " + DifferenceNote.of(lack.key, key).note()
                                : ": the key seems to be renamed")
                        .with("expected", ValuePrinter.of(lack.key))
                        .with("but was", ValuePrinter.of(key))
                        .with("value", ValuePrinter.of(value)));
        missing.remove(lack);
        return;
      }
    }
  }

  private static boolean seemsRenamed(Object wanted, Object found, @Nullable Object value) {
    // Many keys hold true, 0 or null, so such a value alone shows no kinship.
    boolean telling =
        value != null && !(value instanceof Boolean) && ValuePrinter.of(value).length() > 2;
    return wanted instanceof String one
        && found instanceof String other
        && (telling || Spelling.areAlike(one, other));
  }
}
