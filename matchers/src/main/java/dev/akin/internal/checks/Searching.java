package dev.akin.internal.checks;

import dev.akin.internal.path.MemberPath;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.result.Report;
import dev.akin.internal.value.Shape;
import dev.akin.internal.value.StandIns;
import org.jspecify.annotations.Nullable;

/** A check that holds through one hit among many, so that its negation can say which. */
public interface Searching {

  /**
   * Words for the first hit in a value that the check has accepted; empty if there is nothing to
   * add.
   */
  String firstHit(@Nullable Object actual, Report quiet);

  /** The same for any expected value, of which only a search has something to add. */
  static String hitOf(@Nullable Object expected, @Nullable Object actual, Report quiet) {
    return Shape.of(expected).isMatcher() && StandIns.of(expected) instanceof Searching search
        ? search.firstHit(actual, quiet)
        : "";
  }

  /** Words for a part that is the hit, or that holds it. */
  static String hitAt(
      MemberPath path, @Nullable Object expected, @Nullable Object part, Report quiet) {
    String within = hitOf(expected, part, quiet);
    return path.isRoot()
        ? within
        : path.abbreviated()
            + " is "
            + ValuePrinter.of(part)
            + (within.contains("\n") ? "\n" + within : "");
  }
}
