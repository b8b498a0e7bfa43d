package dev.akin.internal.snapshotfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.internal.bridge.Words;
import dev.akin.internal.source.BuildLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Where a test class's snapshots are. No name of the user's becomes part of a path as it is. */
public final class FileNames {
  private static final String FOLDER = "src/test/snapshots";
  private static final String EXTENSION = "[A-Za-z0-9_+-]+(?:\\.[A-Za-z0-9_+-]+)*";
  private static final int MOST_OF_AN_EXTENSION = 20;
  private static final int MOST_OF_A_NAME = 60;
  private static final int HASH_BYTES = 6;

  /** The class's {@code .snap} file. */
  public final Path entries;

  private final String className;

  public FileNames(Class<?> testClass) {
    if (testClass.isHidden() || testClass.isArray() || testClass.isPrimitive()) {
      throw new IllegalArgumentException(
          "testClass must be a class with a name, but is " + testClass.getTypeName());
    }

    this.className = testClass.getName().substring(testClass.getName().lastIndexOf('.') + 1);
    this.entries = locate(testClass);
  }

  /**
   * Snapshots below the working folder win, and then those in the project above the class file,
   * where version 0.2.0 put them. Else they are in the module of the class's source.
   */
  private Path locate(Class<?> testClass) {
    String chosen = System.getProperty("akin.snapshots.dir");
    Path here =
        Path.of(requireNonNullElse(chosen, FOLDER))
            .resolve(testClass.getName().replace('.', '/') + ".snap");
    Path module = here.isAbsolute() || Files.exists(here) ? null : BuildLayout.moduleOf(testClass);
    Path above = module == null ? null : BuildLayout.projectAbove(testClass);
    if (above != null
        && !above.equals(module)
        && (Files.exists(above.resolve(here)) || !ownFilesBeside(above.resolve(here)).isEmpty())) {
      return above.resolve(here);
    } else if (module == null || module.equals(Path.of("").toAbsolutePath())) {
      return here;
    }
    Path own = module.resolve(here);
    return chosen == null || Files.exists(own) ? own : here;
  }

  /**
   * An extension without its first dot. Refuses what could make it a path, or anything but an
   * ending.
   */
  public static String extension(String given) {
    String bare = requireNonNull(given, "extension").startsWith(".") ? given.substring(1) : given;
    if (bare.length() > MOST_OF_AN_EXTENSION || !bare.matches(EXTENSION)) {
      throw new IllegalArgumentException(
          "extension must be up to "
              + MOST_OF_AN_EXTENSION
              + " letters and digits, such as \"html\" or \"tar.gz\", but is "
              + Words.print(given, 60));
    }
    return bare;
  }

  /**
   * The words in the name are for the reader. Its hash keeps two names apart on any file system.
   */
  public Path ownFile(Key key, String extension) {
    String words =
        (key.test() + " " + (key.number() > 0 ? key.number() : key.name()))
            .replaceAll("\\(.*\\)", "")
            .replaceAll("[^A-Za-z0-9]+", "-");
    String readable =
        words.substring(Math.max(0, words.length() - MOST_OF_A_NAME)).replaceAll("^-|-$", "");
    return entries.resolveSibling(
        className
            + "."
            + readable
            + "."
            + hash(className + " " + key + " " + extension)
            + "."
            + extension);
  }

  private static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, HASH_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** The files beside the entries that {@link #ownFile} could have named. */
  public List<Path> ownFiles() {
    return ownFilesBeside(entries);
  }

  private List<Path> ownFilesBeside(Path entries) {
    Pattern named =
        Pattern.compile(
            Pattern.quote(className)
                + "\\.[A-Za-z0-9-]*\\.[0-9a-f]{"
                + 2 * HASH_BYTES
                + "}\\."
                + EXTENSION);
    String[] names =
        requireNonNullElse(
            requireNonNull(entries.toAbsolutePath().getParent()).toFile().list(), new String[0]);
    return Arrays.stream(names)
        .filter(named.asMatchPredicate())
        .sorted()
        .map(entries::resolveSibling)
        .toList();
  }

  /** Clears what a JVM that was killed while writing has left among the class's snapshots. */
  public void clearLeftOvers() {
    AtomicFile.clearLeftOvers(
        requireNonNull(entries.toAbsolutePath().getParent()), className + ".");
  }
}
