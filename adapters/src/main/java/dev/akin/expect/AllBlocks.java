package dev.akin.expect;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.bridge.Errors;
import dev.akin.internal.failure.Failures;
import dev.akin.internal.snapshotname.SoftBlocks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.opentest4j.MultipleFailuresError;

/** Runs the blocks of {@code expectAll}. */
final class AllBlocks {
  private AllBlocks() {}

  static void runAll(Action[] blocks) {
    Arrays.stream(requireNonNull(blocks, "blocks"))
        .forEach(block -> requireNonNull(block, "blocks holds a null"));
    List<Throwable> failures = new ArrayList<>();
    try (SoftBlocks soft = SoftBlocks.open()) {
      for (Action block : blocks) {
        try {
          block.run();
          soft.blockEnded(true);
        } catch (Throwable failure) {
          soft.blockEnded(false);
          if (Errors.isAbort(failure.getClass()) && !failures.isEmpty()) {
            throw together(
                failures, List.of(failure)); // an abort ends the run, but hides no failure
          } else if (Errors.isFatal(failure.getClass())) {
            failures.forEach(failure::addSuppressed);
            Errors.rethrowIfFatal(failure);
          } else if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt();
          }
          failures.add(failure);
        }
      }
    }
    if (!failures.isEmpty()) {
      throw together(failures, List.of());
    }
  }

  private static MultipleFailuresError together(List<Throwable> failures, List<Throwable> aborts) {
    MultipleFailuresError all = new MultipleFailuresError("expectAll", failures);
    failures.forEach(all::addSuppressed);
    aborts.forEach(all::addSuppressed);
    return Failures.fromCaller(all);
  }
}
