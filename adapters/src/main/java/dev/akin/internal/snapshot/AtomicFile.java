package dev.akin.internal.snapshot;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Replaces a file atomically, one thread of one JVM at a time, and leaves nothing else in its
 * folder.
 */
final class AtomicFile {
  private static final int MOST_DENIALS = 50;

  private AtomicFile() {}

  static void replace(Path file, Supplier<byte[]> content) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path target =
        Files.exists(file) ? file.toRealPath() : folder.toRealPath().resolve(file.getFileName());
    // A file lock is held by the whole JVM. An interned name is shared even across class loaders.
    synchronized (("akin snapshot " + target).intern()) {
      for (int denials = 0; ; ) {
        try {
          if (tryReplace(target, content)) {
            return;
          }
        } catch (AccessDeniedException e) {
          // Windows denies a file for a moment while another process deletes or reads it.
          if (++denials == MOST_DENIALS) {
            throw e;
          }
          java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
      }
    }
  }

  /**
   * Returns false if the lock file that it waited for has since been deleted by its last holder.
   */
  private static boolean tryReplace(Path target, Supplier<byte[]> content) throws IOException {
    Path lock = target.resolveSibling("." + target.getFileName() + ".lock");
    Path draft = target.resolveSibling("." + target.getFileName() + ".tmp");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      if (channel.size() > 0 && !isLeftOver(lock)) {
        return false;
      }
      try {
        Files.write(draft, content.get());
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        return true;
      } finally {
        Files.deleteIfExists(draft);
        Files.deleteIfExists(lock);
        channel.write(ByteBuffer.allocate(1)); // tells those who wait on this file that it is gone
      }
    }
  }

  /**
   * A lock file is marked only once deleted, so a marked one that has a name is someone else's
   * doing.
   */
  private static boolean isLeftOver(Path lock) {
    return lock.toFile().length() > 0;
  }
}
