package dev.akin.internal.snapshotname;

import dev.akin.internal.snapshotfile.Key;
import dev.akin.internal.snapshotfile.SnapshotFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** One run of one test, which gives each of its snapshots a key. */
public final class TestRun {
  public final String name;
  public final Numbering numbering;
  private final String unpositioned;
  private final @Nullable TestRun earlierTry;
  private final @Nullable TestRun factory;

  /** Format 1 counted through a whole factory. This gives what others had taken by then. */
  private volatile IntSupplier takenByOthers = () -> 0;

  private TestRun(
      String name, String unpositioned, @Nullable TestRun earlierTry, @Nullable TestRun factory) {
    this.name = name;
    this.unpositioned = unpositioned;
    this.earlierTry = earlierTry;
    this.factory = factory;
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

  /** A dynamic test of this factory. */
  public TestRun dynamic(String position) {
    return new TestRun(name + position, unpositioned, null, this);
  }

  public void countAfter(IntSupplier others) {
    takenByOthers = others;
  }

  /** How many numbered snapshots it has taken. */
  public int taken() {
    return numbering.taken();
  }

  public Key keyOf(String snapshotName) {
    return new Key(unpositioned, snapshotName);
  }

  /**
   * The keys under which a numbered snapshot may be stored, first the one that it is written under.
   */
  public List<Key> keysOf(int number, SnapshotFile file) {
    List<Key> keys = new ArrayList<>();
    for (TestRun run = this; run != null; run = run.earlierTry) {
      keys.add(new Key(run.name, number));
    }
    String shared = factory == null ? name : factory.name;
    if ((factory != null || takenByOthers.getAsInt() > 0) && file.hasFormat1(shared)) {
      // A factory's own number would be one that its tests have in such a file.
      keys.add(
          factory == null ? 0 : keys.size(), new Key(shared, takenByOthers.getAsInt() + number));
      return factory == null ? keys.subList(0, 1) : keys;
    }
    return keys;
  }
}
