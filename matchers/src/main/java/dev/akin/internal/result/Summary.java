package dev.akin.internal.result;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.Diagnosis;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One account of some findings, which a message shows in their place. The first of them carries it.
 *
 * @param place the value that it is about
 * @param covers how many findings it stands for
 * @param words for a single finding they may be null, and then it speaks for itself
 */
record Summary(MemberPath place, int covers, Supplier<@Nullable Diagnosis> words) {
  /** Marks a finding that the summary of an earlier one stands for. */
  static final Summary COVERED = new Summary(MemberPath.ROOT, 0, () -> null);

  boolean isCovered() {
    return covers == 0;
  }

  Summary moved(UnaryOperator<MemberPath> move) {
    return isCovered() ? this : new Summary(move.apply(place), covers, words);
  }

  Summary withNote(Supplier<String> note) {
    return isCovered()
        ? this
        : new Summary(
            place,
            covers,
            () -> {
              Diagnosis diagnosis = words.get();
              return diagnosis == null ? null : diagnosis.withNote(note.get());
            });
  }
}
