package dev.akin.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.bridge.SnapshotWriter;
import dev.akin.internal.source.CallSite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a user has asked of one snapshot.
 *
 * @param name empty for a snapshot that takes the next number
 * @param extension empty for an entry of the class's file
 */
public record Request(Recorder recorder, SnapshotWriter writer, String name, String extension) {
  /**
   * Set by the public {@code Snapshot}, whose content {@code expect} may read and users may not.
   */
  private static volatile @Nullable Function<Object, Request> reader;

  public static void readWith(Function<Object, Request> snapshots) {
    reader = snapshots;
  }

  public static Request in(Object snapshot) {
    return requireNonNull(reader).apply(snapshot);
  }

  /** The check for this snapshot, which takes its number now. */
  public StoringCheck check(boolean negated) {
    TestRun run = recorder.currentRun();
    ClassSnapshots snapshots = recorder.snapshots;
    CallSite site = CallSite.current();
    Numbering.Turn turn =
        name.isEmpty()
            ? run.numbering.next(site == null ? "" : site.identity())
            : run.numbering.named(name);
    List<Key> keys = name.isEmpty() ? run.keysOf(turn.number()) : List.of(run.keyOf(name));
    if (!extension.isEmpty()) {
      List<Path> files = keys.stream().map(key -> snapshots.names.ownFile(key, extension)).toList();
      Path source = files.stream().filter(Files::exists).findFirst().orElse(files.get(0));
      return new SnapshotCheck(
          new OwnFileStore(snapshots, writer, keys.get(0), files.get(0), source), turn, negated);
    }
    Key source = entryAmong(keys, name.isEmpty() ? run.sharedKeyOf(turn.number()) : null);
    return new SnapshotCheck(new EntryStore(snapshots, writer, keys.get(0), source), turn, negated);
  }

  private Key entryAmong(List<Key> keys, @Nullable Key shared) {
    SnapshotFile file = recorder.snapshots.file;
    for (Key key : keys) {
      if ((keys.size() == 1 && shared == null) || file.get(key) != null) {
        return key;
      }
    }
    Entry old = shared == null ? null : file.get(shared);
    return shared != null && old != null && old.format() == 1 ? shared : keys.get(0);
  }
}
