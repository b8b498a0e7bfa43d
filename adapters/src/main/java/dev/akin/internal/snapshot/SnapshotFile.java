package dev.akin.internal.snapshot;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Errors;
import dev.akin.internal.bridge.Values;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Decoding;
import dev.akin.internal.io.Malformed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The snapshots of one test class: read once, changed in memory, and merged into the file on
 * saving.
 */
public final class SnapshotFile {
  private final Path path;
  private @Nullable SortedMap<Key, String> known;
  private final Map<Key, String> added = new HashMap<>();
  private final Map<Key, String> updated = new HashMap<>();
  private final Set<String> testsSeen = new HashSet<>();

  public SnapshotFile(Class<?> testClass) {
    if (testClass.isHidden() || testClass.isArray() || testClass.isPrimitive()) {
      throw new IllegalArgumentException(
          "testClass must be a class with a name, but is " + testClass.getTypeName());
    }
    this.path =
        Path.of(System.getProperty("akin.snapshots.dir", "src/test/snapshots"))
            .resolve(testClass.getName().replace('.', '/') + ".snap");
  }

  String name() {
    return Decoding.nameOf(path);
  }

  synchronized @Nullable String get(Key key) {
    testsSeen.add(key.test());
    return known().get(key);
  }

  synchronized void put(Key key, String text) {
    (known().put(key, text) == null ? added : updated).put(key, text);
  }

  /**
   * Writes what has changed, on top of what other threads and JVMs have written since it was read.
   *
   * @param isGone whether a test's method no longer exists; asked only when pruning
   */
  public synchronized void save(Predicate<String> isGone) {
    Predicate<Key> stale =
        Mode.current().prunes()
            ? key -> !testsSeen.contains(key.test()) && isGone.test(key.test())
            : null;
    if (added.isEmpty()
        && updated.isEmpty()
        && (stale == null || known().keySet().stream().noneMatch(stale))) {
      return;
    }
    try {
      AtomicFile.replace(path, () -> merged(stale));
    } catch (IOException e) {
      throw new CheckException("cannot write " + name() + ": " + Words.visible(e.toString()), e);
    } finally {
      added.clear();
      updated.clear();
      known = null;
    }
  }

  private byte[] merged(@Nullable Predicate<Key> stale) {
    SortedMap<Key, String> entries = read();
    added.forEach(
        (key, text) -> {
          String rival = entries.putIfAbsent(key, text);
          if (rival != null && !rival.equals(text)) {
            throw new CheckException(
                "another run has just written a different " + key + " to " + name());
          }
        });
    entries.putAll(updated);
    if (stale != null) {
      entries.keySet().removeIf(stale);
    }
    byte[] bytes = FileFormat.write(entries);
    if (bytes.length > Errors.MOST_BYTES) {
      throw Errors.tooLarge("with the new snapshots, " + name());
    }
    return bytes;
  }

  private SortedMap<Key, String> known() {
    known = known == null ? read() : known;
    return known;
  }

  private SortedMap<Key, String> read() {
    try {
      return Files.notExists(path) ? new TreeMap<>() : FileFormat.read(Values.read(path));
    } catch (Malformed e) {
      throw new CheckException(name() + ", " + e.getMessage() + ". The file was left as it is");
    }
  }
}
