package dev.akin.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.snapshotfile.Key;
import dev.akin.internal.snapshotname.Numbering;
import dev.akin.internal.snapshotname.TestRun;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
    Numbering.Turn turn =
        name.isEmpty()
            ? run.numbering.next(
                number ->
                    !Mode.current().updates()
                        && storedAmong(run.keysOf(number, snapshots.file)).isEmpty())
            : run.numbering.named(name);
    Supplier<Stream<Store>> later =
        () ->
            Stream.iterate(turn.number() + 1, number -> number + 1)
                .map(number -> run.keysOf(number, snapshots.file))
                .takeWhile(keys -> storedAmong(keys).isPresent())
                .map(this::storeFor);
    return new SnapshotCheck(
        storeFor(
            name.isEmpty() ? run.keysOf(turn.number(), snapshots.file) : List.of(run.keyOf(name))),
        turn,
        negated,
        later,
        recorder.heldWrites());
  }

  private Store storeFor(List<Key> keys) {
    ClassSnapshots snapshots = recorder.snapshots;
    Key key = keys.get(0);
    Key source =
        keys.size() == 1 && !recorder.hadModuleName() ? key : storedAmong(keys).orElse(key);
    return extension.isEmpty()
        ? new EntryStore(snapshots, writer, key, source)
        : new OwnFileStore(
            snapshots,
            writer,
            key,
            snapshots.names.ownFile(key, extension),
            snapshots.names.ownFile(source, extension));
  }

  private Optional<Key> storedAmong(List<Key> keys) {
    Stream<Key> older =
        keys.stream()
            .filter(key -> recorder.hadModuleName())
            .flatMap(key -> ModuleNames.variantsOf(key, recorder.snapshots));
    return Stream.concat(keys.stream(), older).filter(this::isStored).findFirst();
  }

  private boolean isStored(Key key) {
    return extension.isEmpty()
        ? recorder.snapshots.file.get(key) != null
        : Files.exists(recorder.snapshots.names.ownFile(key, extension));
  }
}
