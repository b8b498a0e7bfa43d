package dev.akin.internal.checks;

import dev.akin.internal.result.Report;
import org.jspecify.annotations.Nullable;

/** A check that holds through one hit among many, so that its negation can say which. */
public interface Searching {

  /**
   * Words for the first hit in a value that the check has accepted; empty if there is nothing to
   * add.
   */
  String firstHit(@Nullable Object actual, Report quiet);
}
