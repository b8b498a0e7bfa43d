package dev.akin.internal.snapshot;

import dev.akin.core.Result;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where one snapshot is kept: an entry, or a file of its own. */
interface Store {
  String HOW_TO_ACCEPT = "to accept it, run with -Dakin.snapshots=update";

  /** How a value stands to what is stored. */
  enum State {
    MISSING,
    DIFFERENT,
    SAME
  }

  /**
   * A value beside what is stored.
   *
   * @param rules the verdict of the masks, without which the rest does not count
   * @param difference the failure, given advice on what to do
   * @param write stores the value; null if that would change nothing
   */
  record Comparison(
      State state, Result rules, Function<String, Result> difference, @Nullable Runnable write) {}

  ClassSnapshots.Use use();

  Comparison compare(@Nullable Object actual, Mode mode);

  String description();
}
