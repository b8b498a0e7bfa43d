package dev.akin.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a class was built from, as far as the layouts of Maven, Gradle and the IDEs tell. */
public final class BuildLayout {
  /** As in {@code build/classes/kotlin/test}, with one to spare. */
  private static final int MOST_LEVELS_UP = 5;

  private static final List<String> MARKS =
      List.of("src/test", "src/main", "pom.xml", "build.gradle", "build.gradle.kts");

  private BuildLayout() {}

  /**
   * The folder with a class's sources and build file; null if it came from a jar, or there is none.
   */
  public static @Nullable Path moduleOf(Class<?> type) {
    Path folder = classesOf(type);
    for (int level = 0; folder != null && level < MOST_LEVELS_UP; level++) {
      folder = folder.getParent();
      if (folder != null && MARKS.stream().map(folder::resolve).anyMatch(Files::exists)) {
        return folder;
      }
    }
    return null;
  }

  /** The file that a class was loaded from; null if it is not in a folder. */
  static @Nullable Path classFileOf(Class<?> type) {
    Path folder = classesOf(type);
    return folder == null ? null : folder.resolve(type.getName().replace('.', '/') + ".class");
  }

  private static @Nullable Path classesOf(Class<?> type) {
    java.security.CodeSource origin = type.getProtectionDomain().getCodeSource();
    if (origin == null
        || origin.getLocation() == null
        || !origin.getLocation().getProtocol().equals("file")) {
      return null;
    }
    try {
      Path folder = Path.of(origin.getLocation().toURI());
      return Files.isDirectory(folder) ? folder.normalize() : null;
    } catch (java.net.URISyntaxException | IllegalArgumentException e) {
      return null;
    }
  }

  /**
   * The one source file of this name that a class may come from; null if there is none, or several.
   */
  static @Nullable Path sourceOf(Class<?> type, String fileName) throws IOException {
    Path module = moduleOf(type);
    if (module == null
        || !Files.isDirectory(module.resolve("src"))
        || !fileName.matches("[^/\\\\:]+\\.(java|kt)")) {
      return null;
    }
    // Kotlin's convention leaves the leading packages out of the folders.
    String[] packages = type.getPackageName().split("\\.", -1);
    for (int left = 0; left <= (fileName.endsWith(".kt") ? packages.length : 0); left++) {
      String folder = String.join("/", Arrays.asList(packages).subList(left, packages.length));
      try (Stream<Path> sets = Files.list(module.resolve("src"))) {
        List<Path> found =
            sets.flatMap(set -> Stream.of(set.resolve("java"), set.resolve("kotlin")))
                .map(root -> root.resolve(folder).resolve(fileName))
                .filter(Files::isRegularFile)
                .toList();
        if (!found.isEmpty()) {
          return found.size() == 1 ? found.get(0) : null;
        }
      }
    }
    return null;
  }
}
