package dev.akin.internal.snapshotfile;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.io.Decoding;
import dev.akin.internal.io.Malformed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one test class: read once, changed in memory, and merged into the file on saving.
 */
public final class SnapshotFile {
  private static final int MOST_BYTES_REMEMBERED = 8_000_000;

  /**
   * Each context of {@code TestContext.of} reads the file anew, and mostly finds what the last one
   * left.
   */
  private static volatile FileFormat.@Nullable Draft latest;

  private final Path path;
  private @Nullable SortedMap<Key, Entry> known;
  private final SortedMap<Key, Entry> added = new TreeMap<>();
  private final SortedMap<Key, Entry> updated = new TreeMap<>();

  public SnapshotFile(Path path) {
    this.path = path;
  }

  public String name() {
    return Decoding.nameOf(path);
  }

  public synchronized @Nullable Entry get(Key key) {
    return known().get(key);
  }

  /** Whether a test has an entry of format 1. */
  public synchronized boolean hasFormat1(String test) {
    return known().subMap(new Key(test, 1), new Key(test, Integer.MAX_VALUE)).values().stream()
        .anyMatch(entry -> entry.format() == 1);
  }

  public synchronized List<Key> keys() {
    return List.copyOf(known().keySet());
  }

  /** Refuses at once, while the test is running, what could not be saved later. */
  public synchronized void put(Key key, String text) {
    if (added.isEmpty() && updated.isEmpty()) {
      AtomicFile.requireWritable(path);
    }
    Entry entry = new Entry(text);
    (known().put(key, entry) == null || added.containsKey(key) ? added : updated).put(key, entry);
  }

  /**
   * Writes what has changed, on top of what other threads and JVMs have written since it was read.
   */
  public synchronized void save(List<Key> dropped) {
    if (added.isEmpty() && updated.isEmpty() && dropped.isEmpty()) {
      return;
    }
    try {
      AtomicFile.replace(path, () -> merged(dropped));
      RunReport.wrote(
          path,
          Stream.concat(
                  added.keySet().stream().map(key -> key + " (new)"),
                  updated.keySet().stream().map(key -> key + " (rewritten)"))
              .toList());
    } finally {
      added.clear();
      updated.clear();
      known = null;
    }
  }

  private byte[] merged(List<Key> dropped) {
    SortedMap<Key, Entry> entries = read();
    added.forEach(
        (key, entry) -> {
          Entry rival = entries.putIfAbsent(key, entry);
          if (rival != null && !rival.text().equals(entry.text())) {
            throw new CheckException(
                "another run has just written a different " + key + " to " + name());
          }
        });
    entries.putAll(updated);
    entries.keySet().removeAll(Set.copyOf(dropped));
    byte[] bytes = remember(new FileFormat.Draft(entries, latest)).bytes;
    if (bytes.length > Errors.MOST_BYTES) {
      throw Errors.tooLarge("with the new snapshots, " + name());
    }

    return bytes;
  }

  private static FileFormat.Draft remember(FileFormat.Draft draft) {
    latest = draft.bytes.length > MOST_BYTES_REMEMBERED ? null : draft;
    return draft;
  }

  private static SortedMap<Key, Entry> parse(byte[] bytes) {
    FileFormat.Draft known = latest;
    return new TreeMap<>(
        (known != null && Arrays.equals(known.bytes, bytes)
                ? known
                : remember(new FileFormat.Draft(bytes)))
            .entries);
  }

  private SortedMap<Key, Entry> known() {
    known = known == null ? read() : known;
    return known;
  }

  private SortedMap<Key, Entry> read() {
    try {
      return Files.exists(path) ? parse(Values.read(path)) : new TreeMap<>();
    } catch (Malformed e) {
      throw new CheckException(name() + ", " + e.getMessage() + ". The file was left as it is");
    }
  }
}
