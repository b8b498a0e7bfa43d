package dev.akin.internal.checks.files;

import dev.akin.internal.guard.TextFiles;
import dev.akin.internal.print.ValuePrinter;
import dev.akin.internal.text.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Asks what is on a file system. What cannot be found out is a {@link CheckException}, and never a
 * no.
 */
final class Disk {
  private static final int MOST_NAMES = 1000;

  private Disk() {}

  static boolean has(Path path, LinkOption... links) {
    try {
      Files.readAttributes(path, BasicFileAttributes.class, links);
      return true;
    } catch (NoSuchFileException e) {
      return false;
    } catch (IOException e) {
      // Nothing lies below a file, although the system gives that another error.
      Path parent = path.toAbsolutePath().getParent();
      if (parent != null && (!has(parent) || Files.isRegularFile(parent))) {
        return false;
      }
      throw TextFiles.unreadable(path, e);
    }
  }

  /** Words for the nearest folder around a missing path, and what is in it. */
  static String surroundings(Path missing, Function<Path, String> nameOf) {
    Path child = missing.toAbsolutePath();
    while (child.getParent() != null && !Files.isDirectory(child.getParent())) {
      child = child.getParent();
    }
    Path folder = child.getParent();
    if (folder == null) {
      return "";
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<String> names =
          entries
              .limit(MOST_NAMES)
              .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
              .sorted()
              .toList();
      String near = Spelling.slipFor(String.valueOf(child.getFileName()), names);
      return nameOf.apply(folder)
          + (names.isEmpty() ? " is empty" : " holds " + ValuePrinter.of(names, 300))
          + (near == null ? "" : "; did you mean " + ValuePrinter.of(near) + "?");
    } catch (IOException | UncheckedIOException e) {
      return nameOf.apply(folder) + " cannot be listed";
    }
  }
}
