package dev.akin.internal.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One run of one test, which gives each of its snapshots a key. */
public final class TestRun {
  final String name;
  final Numbering numbering;
  private final String unpositioned;
  private final @Nullable TestRun earlierTry;
  private final @Nullable IntFunction<Key> sharedKey;

  private TestRun(
      String name,
      String unpositioned,
      @Nullable TestRun earlierTry,
      @Nullable IntFunction<Key> sharedKey) {
    this.name = name;
    this.unpositioned = unpositioned;
    this.earlierTry = earlierTry;
    this.sharedKey = sharedKey;
    this.numbering = new Numbering(earlierTry == null ? null : earlierTry.numbering);
  }

  /**
   * A test method, or one invocation of it.
   *
   * @param unpositioned its name without the position, under which named snapshots go
   * @param earlierTry an invocation that failed, and that this one may be repeating
   */
  public static TestRun of(String name, String unpositioned, @Nullable TestRun earlierTry) {
    return new TestRun(name, unpositioned, earlierTry, null);
  }

  /**
   * A dynamic test of this factory.
   *
   * @param sharedNumber the number that format 1, which counted through the whole factory, gave to
   *     each of its snapshots
   */
  public TestRun dynamic(String position, IntUnaryOperator sharedNumber) {
    return new TestRun(
        name + position,
        unpositioned,
        null,
        number -> new Key(name, sharedNumber.applyAsInt(number)));
  }

  /** How many numbered snapshots it has taken. */
  public int taken() {
    return numbering.taken();
  }

  Key keyOf(String snapshotName) {
    return new Key(unpositioned, snapshotName);
  }

  /** The keys under which a numbered snapshot may be stored, its own first. */
  List<Key> keysOf(int number) {
    List<Key> keys = new ArrayList<>();
    for (TestRun run = this; run != null; run = run.earlierTry) {
      keys.add(new Key(run.name, number));
    }
    return keys;
  }

  /** The key that format 1 had for a dynamic test's snapshot; null for any other test. */
  @Nullable Key sharedKeyOf(int number) {
    return sharedKey == null ? null : sharedKey.apply(number);
  }
}
