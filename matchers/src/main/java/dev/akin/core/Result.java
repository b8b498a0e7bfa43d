package dev.akin.core;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.result.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A verdict with its reasons. Make one with {@link #pass} or {@link #fail}; do not implement it.
 *
 * <p>Values become text when they are first asked for, so read a result before you change the value
 * that it is about.
 */
public interface Result {
  /** Returns the result of a check that held. */
  static Result pass() {
    return Outcome.PASS;
  }

  /** Returns a failure, from a noun phrase for what was expected and the value that was there. */
  static Result fail(String expected, @Nullable Object actual) {
    return Outcome.failure(requireNonNull(expected, "expected"), actual);
  }

  /**
   * Returns a failure for a value that the check is not about, such as one of another kind. A
   * negation that passes only for this reason carries a warning.
   */
  static Result notApplicable(String expected, @Nullable Object actual) {
    return Outcome.notApplicable(requireNonNull(expected, "expected"), actual);
  }

  /**
   * Returns, for a result that passed, each reason why the check could not have failed, and what to
   * write instead.
   */
  List<String> warnings();

  /** Returns whether the check held. */
  boolean passed();

  /** Returns the differences, up to the first 10,000: none for a pass, else at least one. */
  List<Mismatch> mismatches();

  /** Returns the failure as text of at most 20 differences and 10 KB; empty for a pass. */
  String message();

  /** Returns this result with a note added to its first mismatch. A pass stays as it is. */
  Result withNote(String note);

  /** Returns this result with a path, such as {@code lines[1]}, put before each mismatch's own. */
  Result under(String path);
}
