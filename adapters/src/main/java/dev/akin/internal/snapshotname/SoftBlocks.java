package dev.akin.internal.snapshotname;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The soft assertions around a snapshot. A block that fails early skips its snapshots, and those of
 * later blocks then take their numbers.
 */
public final class SoftBlocks implements AutoCloseable {
  private static final ThreadLocal<@Nullable SoftBlocks> INNERMOST = new ThreadLocal<>();

  /** What is known of the number of a snapshot, the surest first. */
  public enum Standing {
    SURE,
    /** An earlier block has ended at a snapshot that differed, which may not have been its last. */
    AFTER_A_MISMATCH,
    /** It is inside JUnit's assertAll, which does not tell how its earlier blocks ended. */
    UNKNOWN,
    /** An earlier block has failed somewhere else. */
    SLIPPED
  }

  private final @Nullable SoftBlocks outer = INNERMOST.get();
  private int block;
  private boolean snapshotFailed;
  private Standing standing = Standing.SURE;

  private SoftBlocks() {}

  /** Hears that this thread starts on the blocks of an expectAll. */
  public static SoftBlocks open() {
    SoftBlocks blocks = new SoftBlocks();
    INNERMOST.set(blocks);
    return blocks;
  }

  public void blockEnded(boolean passed) {
    standing =
        passed
            ? standing
            : worse(standing, snapshotFailed ? Standing.AFTER_A_MISMATCH : Standing.SLIPPED);
    snapshotFailed = false;
    block++;
  }

  @Override
  public void close() {
    INNERMOST.set(outer);
  }

  static void hearOfAFailedSnapshot() {
    around().forEach(blocks -> blocks.snapshotFailed = true);
  }

  /** Tells the blocks apart that come from one line. */
  static String position() {
    return around().map(blocks -> "#" + blocks.block).collect(Collectors.joining());
  }

  static Standing standing() {
    boolean inAssertAll =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames.anyMatch(
                        frame -> frame.getClassName().equals("org.junit.jupiter.api.AssertAll")));
    return around()
        .map(blocks -> blocks.standing)
        .reduce(inAssertAll ? Standing.UNKNOWN : Standing.SURE, SoftBlocks::worse);
  }

  private static Standing worse(Standing one, Standing other) {
    return one.compareTo(other) > 0 ? one : other;
  }

  private static Stream<SoftBlocks> around() {
    List<SoftBlocks> all = new ArrayList<>();
    for (SoftBlocks blocks = INNERMOST.get(); blocks != null; blocks = blocks.outer) {
      all.add(blocks);
    }
    return all.stream();
  }
}
