package dev.akin.internal.checks.files;

import dev.akin.core.CheckException;
import dev.akin.internal.checks.Arguments;
import dev.akin.internal.guard.TextFiles;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Escapes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder whose files are named by relative paths with {@code /}. Nothing outside it is read.
 *
 * @param root its real path
 */
record Folder(Path root) {
  static Folder at(Path path) {
    if (!Disk.has(path) || !Files.isDirectory(path)) {
      throw new CheckException(
          "cannot read "
              + Escapes.visible(path.toString())
              + (Disk.has(path) ? ": it is no folder" : ": there is no such folder"));
    }
    return new Folder(realPathOf(path));
  }

  private static Path realPathOf(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw TextFiles.unreadable(path, e);
    }
  }

  /** Refuses a name that could lead out of a folder on some system. */
  static String requireName(@Nullable String name) {
    Arguments.require(
        Arrays.stream(Objects.requireNonNull(name, "files holds a null name").split("/", -1))
                .noneMatch(part -> part.matches("(?s)\\.{0,2}|.*[\\\\\\x00].*"))
            && !name.matches("(?s)[A-Za-z]:.*"),
        "a file is named by a path within the folder, with / and without . or .., but one is "
            + ValuePrinter.of(name));
    return name;
  }

  /** The names of all files at any depth. A link counts as a file, and is not followed. */
  SortedSet<String> names() {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(
              path ->
                  Disk.has(path, LinkOption.NOFOLLOW_LINKS)
                      && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .map(this::nameOf)
          .collect(Collectors.toCollection(TreeSet::new));
    } catch (IOException e) {
      throw TextFiles.unreadable(root, e);
    } catch (UncheckedIOException e) {
      throw new CheckException(
          "cannot read all of " + Escapes.visible(root + ": " + e.getCause()), e);
    }
  }

  private String nameOf(Path path) {
    return root.relativize(path).toString().replace(root.getFileSystem().getSeparator(), "/");
  }

  /** What has a name, be it a link; null if nothing does. */
  @Nullable Path entry(String name) {
    Path path = root;
    for (String part : name.split("/", -1)) {
      path = path.equals(root) ? root : inside(path);
      path = path.resolve(part);
      if (!Disk.has(path, LinkOption.NOFOLLOW_LINKS)) {
        return null;
      }
    }
    return path;
  }

  /** Where an entry leads, which must be a place within the folder. */
  Path inside(Path entry) {
    Path real = Files.isSymbolicLink(entry) ? realPathOf(entry) : entry;
    if (!real.startsWith(root)) {
      throw new CheckException(
          ValuePrinter.of(nameOf(entry))
              + " is a link that leads out of the folder, which Akin does not follow");
    } else if (!Files.isRegularFile(real) && !Files.isDirectory(real)) {
      throw new CheckException(ValuePrinter.of(nameOf(entry)) + " is neither a file nor a folder");
    }
    return real;
  }

  String surroundingsOf(String missing) {
    Path nearest = root;
    for (String part : missing.split("/", -1)) {
      nearest =
          Files.isDirectory(nearest, LinkOption.NOFOLLOW_LINKS) ? nearest.resolve(part) : nearest;
    }
    return Disk.surroundings(
        nearest, folder -> folder.equals(root) ? "the folder" : ValuePrinter.of(nameOf(folder)));
  }
}
