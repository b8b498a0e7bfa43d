package dev.akin.internal.snapshotfile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.akin.core.CheckException;
import dev.akin.internal.bridge.Words;
import dev.akin.internal.io.Decoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Replaces a file atomically, one thread of one JVM at a time, and leaves nothing else in its
 * folder.
 */
public final class AtomicFile {
  private static final int MOST_DENIALS = 50;

  private AtomicFile() {}

  /** Replaces a file or makes it, with content that is worked out while it is locked. */
  public static void replace(Path file, Supplier<byte[]> content) {
    locked(
        file,
        (target, draft) -> {
          Files.write(draft, content.get());
          keepOwnership(target, draft);
          Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        });
  }

  /** Throws what {@link #replace} would if the file's folder takes no new files. */
  static void requireWritable(Path file) {
    locked(file, (target, draft) -> {});
  }

  /** Goes by the file's mode too, since root may write to any file. */
  public static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isWritable(file)
        || (view != null
            && view.readAttributes().permissions().stream()
                .noneMatch(permission -> permission.name().endsWith("WRITE")));
  }

  /**
   * Clears the drafts and locks that a killed JVM has left for the files whose names have a prefix.
   */
  public static void clearLeftOvers(Path folder, String prefix) {
    for (String name : requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.startsWith("." + prefix)
          && (name.endsWith(".tmp") || name.endsWith(".lock"))
          && Files.isWritable(folder)) {
        requireWritable(
            folder.resolve(
                name.substring(1, name.lastIndexOf('.')))); // it waits for a writer that is alive
      }
    }
  }

  /** What is done to a file while it is locked. It is tried again while the file is denied. */
  interface Change {
    void make(Path target, Path draft) throws IOException;
  }

  static void locked(Path file, Change change) {
    // An interrupt would close the lock's channel, so it waits until the file is saved.
    boolean interrupted = Thread.interrupted();
    try {
      Path target = realPathOf(file);
      // A file lock is held by the whole JVM. An interned name is shared even across class loaders.
      synchronized (("akin snapshot " + target).intern()) {
        for (int denials = 0; ; ) {
          try {
            if (tryLocked(target, change)) {
              return;
            }
          } catch (ClosedByInterruptException | FileLockInterruptionException e) {
            interrupted |= Thread.interrupted();
          } catch (FileSystemException e) {
            // Windows denies a file for a moment while another process deletes or reads it. A
            // sharing violation has no exception class of its own.
            boolean mayPass =
                e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
            if (!mayPass || ++denials == MOST_DENIALS) {
              throw e;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
          }
        }
      }
    } catch (IOException e) {
      throw new CheckException("cannot write " + Decoding.nameOf(file) + ": " + reasonOf(e), e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static Path realPathOf(Path file) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Files.exists(file) ? file.toRealPath() : folder.toRealPath().resolve(file.getFileName());
  }

  private static String reasonOf(IOException error) {
    return error instanceof AccessDeniedException
        ? "its folder is read-only, or access is denied"
        : error instanceof FileAlreadyExistsException
            ? Words.visible(error.getMessage() + " is a file, where a folder is needed")
            : Words.visible(error.toString());
  }

  /** The draft takes the old file's mode, and its group and owner where this user may give them. */
  private static void keepOwnership(Path target, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
      try {
        view.setPermissions(old.permissions());
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (FileSystemException e) {
        // Some mounts have no modes, and the content matters more.
      }
    }
  }

  /**
   * Returns false if the lock file that it waited for has since been deleted by its last holder.
   */
  private static boolean tryLocked(Path target, Change change) throws IOException {
    Path lock = target.resolveSibling("." + target.getFileName() + ".lock");
    Path draft = target.resolveSibling("." + target.getFileName() + ".tmp");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      if (channel.size() > 0 && !isLeftOver(lock)) {
        return false;
      }
      try {
        change.make(target, draft);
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
