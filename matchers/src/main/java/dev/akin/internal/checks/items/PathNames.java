package dev.akin.internal.checks.items;

import dev.akin.internal.result.NearMisses;
import dev.akin.internal.result.NotApplicable;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A Path is a container of its names, which a user may take for the file's content or the folder's
 * files.
 */
final class PathNames {
  private static final String REMEDY =
      "a Path holds only its names; for what is on the disk, write fileWith, folderWith or toExist";

  static final NotApplicable NEVER_ON_DISK =
      NotApplicable.of(NotApplicable.Cause.OTHER_KIND, REMEDY);

  private PathNames() {}

  /** For a value that is none of a path's names; null where it is a name that could have been. */
  static @Nullable NotApplicable whyNotAmong(@Nullable Object wanted, Path path) {
    if (wanted instanceof CharSequence) {
      return NotApplicable.otherKind("a container of text", path);
    } else if (wanted instanceof Path name && name.getNameCount() == 1 && !name.isAbsolute()) {
      return name.getFileSystem() == path.getFileSystem()
              && !name.toString().matches("\\.{0,2}")
              && Files.exists(path.resolve(name))
          ? NearMisses.of(
              () ->
                  "the folder has such a file, and "
                      + REMEDY
                      + "; if the names are meant, write byEquals(x)")
          : null;
    }
    return wanted instanceof Path || wanted instanceof File ? NEVER_ON_DISK : null;
  }

  /**
   * Whether a path starts or ends with all the names of another. A relative one may follow the
   * root.
   */
  static boolean hasAtOneEnd(Path path, Path part, boolean start) {
    int count = part.getNameCount();
    return start
        ? path.startsWith(part)
            || (!part.isAbsolute()
                && count <= path.getNameCount()
                && path.subpath(0, count).equals(part))
        : path.endsWith(part);
  }
}
