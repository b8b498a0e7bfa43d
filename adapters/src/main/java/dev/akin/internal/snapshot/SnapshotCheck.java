package dev.akin.internal.snapshot;

import static java.util.Objects.requireNonNullElse;

import dev.akin.core.CheckException;
import dev.akin.core.Result;
import dev.akin.internal.snapshotname.Numbering;
import dev.akin.internal.snapshotname.SoftBlocks;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches a value that is as stored, and stores it where the mode allows. */
final class SnapshotCheck extends StoringCheck {
  private static final String NAME_IT =
      "give the snapshot a name, with Snapshot.of(context).named(...)";

  private final Store store;
  private final Numbering.Turn turn;
  private final boolean negated;

  /** The test's stored snapshots that have higher numbers. */
  private final Supplier<Stream<Store>> later;

  private final @Nullable HeldWrites held;
  private volatile boolean hadStored;

  SnapshotCheck(
      Store store,
      Numbering.Turn turn,
      boolean negated,
      Supplier<Stream<Store>> later,
      @Nullable HeldWrites held) {
    this.later = later;
    this.held = held;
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
      } else if (state != Store.State.SAME && !negated && hasSlipped(actual, mode)) {
        return Result.fail("a snapshot whose number is sure", actual)
            .withNote(
                "it was neither compared nor written, since an earlier block has failed, perhaps before a snapshot of its own; mend that block, or "
                    + NAME_IT);
      }
      String obstacle = obstacleTo(state, mode, use);
      Runnable write = found.write();
      if (write != null && obstacle == null && !negated && mayStoreNow()) {
        if (turn.standing == SoftBlocks.Standing.UNKNOWN && held != null) {
          held.add(write);
        } else {
          write.run();
        }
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

  /** Where the number is only in doubt, a value that is just a later snapshot settles it. */
  private boolean hasSlipped(@Nullable Object actual, Mode mode) {
    return switch (turn.standing) {
      case SURE -> false;
      case SLIPPED -> true;
      case AFTER_A_MISMATCH, UNKNOWN ->
          !(mode.updates() && held != null && turn.standing == SoftBlocks.Standing.UNKNOWN)
              && later
                  .get()
                  .anyMatch(other -> other.compare(actual, mode).state() == Store.State.SAME);
    };
  }

  /** Why the value may not be stored, or null if it may. */
  private @Nullable String obstacleTo(Store.State state, Mode mode, ClassSnapshots.Use use) {
    if (turn.standing == SoftBlocks.Standing.AFTER_A_MISMATCH) {
      return "an earlier block has failed, so this number holds only if that block had no further snapshot; mend that block first";
    } else if (turn.standing == SoftBlocks.Standing.UNKNOWN
        && held == null
        && state == Store.State.DIFFERENT
        && mode.updates()) {
      return "inside assertAll its number may have slipped, so it is not rewritten; use expectAll, or "
          + NAME_IT;
    }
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
