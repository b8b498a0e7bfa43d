package dev.akin.internal.source;

import static java.util.Objects.requireNonNull;

import dev.akin.internal.bridge.Types;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a class was built from, as far as the layouts of Maven, Gradle and the IDEs tell. */
public final class BuildLayout {
  /** As in {@code build/classes/kotlin/test}, with one to spare. */
  private static final int MOST_LEVELS_UP = 5;

  private static final List<String> MARKS =
      List.of("src/test", "src/main", "pom.xml", "build.gradle", "build.gradle.kts");

  private static final Function<Class<?>, Optional<Path>> MODULES =
      Types.cached(BuildLayout::findModule);

  private BuildLayout() {}

  /**
   * The folder with a class's sources and build file; null if it came from a jar, or there is none.
   * A build may put all its modules' classes below its root, so the class's source has the last
   * word.
   */
  public static @Nullable Path moduleOf(Class<?> type) {
    return MODULES.apply(type).orElse(null);
  }

  private static Optional<Path> findModule(Class<?> type) {
    Path above = projectAbove(type);
    ClassFile compiled = above == null ? null : ClassFile.of(type);
    if (above == null || compiled == null || compiled.sourceName == null) {
      return Optional.ofNullable(above);
    }
    List<Path> candidates = new ArrayList<>(List.of(above, Path.of("").toAbsolutePath()));
    above
        .relativize(requireNonNull(classesOf(type)))
        .forEach(name -> candidates.add(above.resolve(name)));
    for (Path candidate : candidates) {
      if (candidate.startsWith(above)
          && !sourcesIn(candidate, type, compiled.sourceName).isEmpty()) {
        return Optional.of(candidate);
      }
    }
    return Optional.of(above);
  }

  /** The nearest folder above a class's file that has sources or a build file; null if none has. */
  public static @Nullable Path projectAbove(Class<?> type) {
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
  static @Nullable Path sourceOf(Class<?> type, String fileName) {
    Path module = moduleOf(type);
    List<Path> found = module == null ? List.of() : sourcesIn(module, type, fileName);
    return found.size() == 1 ? found.get(0) : null;
  }

  private static List<Path> sourcesIn(Path module, Class<?> type, String fileName) {
    String[] sets = module.resolve("src").toFile().list();
    if (sets == null || !fileName.matches("[^/\\\\:]+\\.(java|kt)")) {
      return List.of();
    }
    // Kotlin's convention leaves the leading packages out of the folders.
    String[] packages = type.getPackageName().split("\\.", -1);
    for (int left = 0; left <= (fileName.endsWith(".kt") ? packages.length : 0); left++) {
      String folder = String.join("/", Arrays.asList(packages).subList(left, packages.length));
      List<Path> found =
          Arrays.stream(sets)
              .map(module.resolve("src")::resolve)
              .flatMap(set -> Stream.of(set.resolve("java"), set.resolve("kotlin")))
              .map(root -> root.resolve(folder).resolve(fileName))
              .filter(Files::isRegularFile)
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
