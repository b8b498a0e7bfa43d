package dev.akin.internal.snapshot;

import static java.util.Objects.requireNonNullElse;

import dev.akin.core.CheckException;
import dev.akin.core.Result;
import dev.akin.internal.snapshotname.Numbering;
import org.jspecify.annotations.Nullable;

/** Matches a value that is as stored, and stores it where the mode allows. */
final class SnapshotCheck extends StoringCheck {
  private final Store store;
  private final Numbering.Turn turn;
  private final boolean negated;
  private volatile boolean hadStored;

  SnapshotCheck(Store store, Numbering.Turn turn, boolean negated) {
    this.store = store;
    this.turn = turn;
    this.negated = negated;
  }

  @Override
  Result judge(@Nullable Object actual, Mode mode) {
    ClassSnapshots.Use use = store.use();
    synchronized (use) {
      Store.Comparison found = store.compare(actual, mode);
      Store.State state = found.state();
      hadStored = state != Store.State.MISSING;
      if (negated && !hadStored) {
        throw nothingToDifferFrom();
      } else if (negated && !found.rules().passed()) {
        throw new CheckException("a mask failed: " + found.rules().mismatches().get(0));
      } else if (!found.rules().passed()) {
        return found.rules();
      }
      String obstacle = obstacleTo(state, mode, use);
      Runnable write = found.write();
      if (write != null && obstacle == null && !negated && mayStoreNow()) {
        write.run();
      } else if (state != Store.State.SAME) {
        String advice = requireNonNullElse(obstacle, "it is written once the deadline has passed");
        return hadStored
            ? found.difference().apply(advice)
            : Result.fail(description(), actual)
                .withNote("there is no such snapshot, and " + advice);
      }
      use.confirmed |= !negated;
      return found.rules();
    }
  }

  /** Why the value may not be stored, or null if it may. */
  private @Nullable String obstacleTo(Store.State state, Mode mode, ClassSnapshots.Use use) {
    return switch (state) {
      case SAME -> null;
      case DIFFERENT ->
          use.confirmed
              ? "another check of this run has passed with the stored value; give each value a name of its own"
              : mode.updates() ? null : Store.HOW_TO_ACCEPT;
      case MISSING ->
          !mode.writesMissing()
              ? "none is written while "
                  + mode.ci()
                  + " is set; run the test locally, or with -Dakin.snapshots=record"
              : turn.followsAMismatch() && !mode.updates()
                  ? "none is written after a snapshot of this test has differed; mend that one, or run with -Dakin.snapshots=update"
                  : null;
    };
  }

  @Override
  public void ended(boolean passed) {
    turn.end(passed, hadStored);
  }

  @Override
  public String description() {
    return store.description();
  }
}
