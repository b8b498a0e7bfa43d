package dev.akin.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.snapshotfile.Entry;
import dev.akin.internal.snapshotfile.Key;
import dev.akin.internal.snapshottext.SnapshotWriter;
import org.jspecify.annotations.Nullable;

/** A snapshot that is an entry of its class's file. */
final class EntryStore implements Store {
  private final ClassSnapshots snapshots;
  private final SnapshotWriter writer;
  private final Key key;

  /** The entry to compare with: its own, or while that is missing, one that it stands in for. */
  private final Key source;

  EntryStore(ClassSnapshots snapshots, SnapshotWriter writer, Key key, Key source) {
    this.snapshots = snapshots;
    this.writer = writer;
    this.key = key;
    this.source = source;
  }

  @Override
  public ClassSnapshots.Use use() {
    snapshots.use(source);
    return snapshots.use(key);
  }

  @Override
  public Comparison compare(@Nullable Object actual, Mode mode) {
    Entry stored = snapshots.file.get(source);
    if (stored == null) {
      requireNoLookAlike(mode);
    }
    Comparison judged =
        stored != null && stored.format() < SnapshotWriter.NEWEST_FORMAT && mode.updates()
            ? renewed(actual, stored, mode)
            : null;
    return judged != null
        ? judged
        : compare(
            writer.write(actual, stored == null ? SnapshotWriter.NEWEST_FORMAT : stored.format()),
            stored);
  }

  private Comparison compare(SnapshotWriter.Written written, @Nullable Entry stored) {
    String text = written.text();
    State state =
        stored == null ? State.MISSING : stored.text().equals(text) ? State.SAME : State.DIFFERENT;
    return new Comparison(
        state,
        written.rules(),
        advice ->
            Checks.notAsStored(
                description(),
                requireNonNull(stored).text(),
                text,
                stored.line(),
                written.pathOf(),
                EditorChanges.causeOf(stored.text(), text) + advice),
        state == State.SAME ? null : () -> snapshots.put(key, text));
  }

  /**
   * In a mode that rewrites, an entry of an older format is rewritten in the newest. Null if it is
   * to be left as it is, as one that matches is where the newest format refuses the value.
   */
  private @Nullable Comparison renewed(@Nullable Object actual, Entry stored, Mode mode) {
    SnapshotWriter.Written old = writer.writeUnlessRefused(actual, stored.format());
    boolean holds = old != null && old.text().equals(stored.text());
    if (holds && !mode.upgrades()) {
      return null;
    }
    SnapshotWriter.Written written =
        holds
            ? writer.writeUnlessRefused(actual, SnapshotWriter.NEWEST_FORMAT)
            : writer.write(actual, SnapshotWriter.NEWEST_FORMAT);
    return written == null
        ? null
        : new Comparison(
            holds ? State.SAME : State.DIFFERENT,
            written.rules(),
            compare(written, stored).difference(),
            () -> snapshots.put(key, written.text()));
  }

  /** An editor that has re-encoded the accents of a name must not have its entry recorded anew. */
  private void requireNoLookAlike(Mode mode) {
    if (mode.updates() || key.toString().chars().allMatch(c -> c < 0x80)) {
      return;
    }
    for (Key other : snapshots.file.keys()) {
      if (!snapshots.isUsed(other) && other.composed().equals(key.composed())) {
        throw new CheckException(
            "there is no "
                + description()
                + ", but there is one whose name differs only in composed or decomposed accents (Unicode normalization), so an editor may have re-saved the file; restore it, or run with -Dakin.snapshots=update");
      }
    }
  }

  @Override
  public String description() {
    return source + " in " + snapshots.file.name();
  }
}
