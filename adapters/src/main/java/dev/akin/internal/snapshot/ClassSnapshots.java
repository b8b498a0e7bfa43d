package dev.akin.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Decoding;
import dev.akin.internal.snapshotfile.FileNames;
import dev.akin.internal.snapshotfile.Key;
import dev.akin.internal.snapshotfile.RunReport;
import dev.akin.internal.snapshotfile.SnapshotFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The snapshots of one test class, and the use that one run makes of them. */
public final class ClassSnapshots {

  private final Class<?> testClass;
  final FileNames names;
  final SnapshotFile file;
  private final boolean savesAtOnce;

  /** By the key of an entry, or the path of an own file. */
  private final Map<Object, Use> uses = new ConcurrentHashMap<>();

  /** What the run knows of one snapshot. A check locks it. */
  static final class Use {
    /** Whether a check has matched or written it, so that it must not take another value. */
    boolean confirmed;
  }

  private ClassSnapshots(Class<?> testClass, boolean savesAtOnce) {
    this.testClass = testClass;
    this.names = new FileNames(testClass);
    this.file = new SnapshotFile(names.entries);
    this.savesAtOnce = savesAtOnce;
    names.clearLeftOvers();
  }

  /** For a context that nothing will close. */
  public static ClassSnapshots savedAtOnce(Class<?> testClass) {
    return new ClassSnapshots(testClass, true);
  }

  /** For a runner, which must {@link #close} it. */
  public static ClassSnapshots savedOnClosing(Class<?> testClass) {
    return new ClassSnapshots(testClass, false);
  }

  /** Whether this run drops the snapshots that nothing uses. */
  public static boolean prunesUnused() {
    return System.getProperty("akin.snapshots", "").equals("prune-unused");
  }

  Use use(Object snapshot) {
    Usage.note(testClass, snapshot);
    return uses.computeIfAbsent(snapshot, first -> new Use());
  }

  boolean isUsed(Key key) {
    return uses.containsKey(key);
  }

  void put(Key key, String text) {
    file.put(key, text);
    if (savesAtOnce) {
      file.save(List.of());
    }
  }

  /**
   * Saves the entries, and reports or drops what nothing used.
   *
   * @param usage what all contexts have used while the class ran
   * @param isGone whether a test's method no longer exists
   * @param whollyPassed whether every test of the class seems to have run and passed
   * @param doubt why a test may have been left out all the same, or null
   */
  public void close(
      Usage usage,
      Predicate<String> isGone,
      BooleanSupplier whollyPassed,
      Supplier<@Nullable String> doubt) {

    Mode mode = Mode.current();
    List<Key> entries = entries(mode).stream().filter(key -> !usage.includes(key)).toList();
    List<Path> files = names.ownFiles().stream().filter(own -> !usage.includes(own)).toList();
    boolean seemUnused = !(entries.isEmpty() && files.isEmpty()) && whollyPassed.getAsBoolean();
    String whyKept = seemUnused ? doubt.get() : null;
    boolean surelyUnused = seemUnused && whyKept == null;
    boolean dropsAll = surelyUnused && mode.prunesUnused();
    Set<String> testsSeen = usage.tests();
    Map<Boolean, List<Key>> dropped =
        entries.stream()
            .collect(
                Collectors.partitioningBy(
                    key ->
                        dropsAll
                            || (mode.prunes()
                                && !testsSeen.contains(key.test())
                                && isGone.test(key.test()))));
    file.save(requireNonNull(dropped.get(true)));
    if (dropsAll) {
      files.forEach(ClassSnapshots::delete);
    }
    RunReport.removed(
        names.entries, list(requireNonNull(dropped.get(true)), dropsAll ? files : List.of()));
    if (surelyUnused && !dropsAll) {
      RunReport.unused(names.entries, list(requireNonNull(dropped.get(false)), files));
    } else if (whyKept != null && mode.prunesUnused()) {
      RunReport.kept(names.entries, whyKept, list(requireNonNull(dropped.get(false)), files));
    }
  }

  private List<Key> entries(Mode mode) {
    try {
      return file.keys();
    } catch (CheckException damaged) {
      if (mode.prunes()) {
        throw damaged;
      }
      return List.of(); // each test that needed the file has said so
    }
  }

  private static List<String> list(List<Key> entries, List<Path> files) {
    return Stream.concat(
            entries.stream().map(Key::toString),
            files.stream().map(own -> Decoding.nameOf(own.getFileName())))
        .toList();
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new CheckException(
          "cannot delete " + Decoding.nameOf(file) + ": " + Words.visible(e.toString()), e);
    }
  }
}
