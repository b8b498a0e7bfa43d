package dev.akin.internal.snapshotfile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFileThatAnotherProcessHoldsForAMomentIsStillWritten() throws IOException {
    Path file = folder.resolve("a.snap");
    Deque<IOException> denials =
        new ArrayDeque<>(
            List.of(
                new FileSystemException("a.snap", null, "it is being used by another process"),
                new AccessDeniedException("a.snap")));

    AtomicFile.locked(
        file,
        (target, draft) -> {
          if (!denials.isEmpty()) {
            throw denials.pop();
          }
          Files.writeString(target, "new");
        });

    assertEquals("new", Files.readString(file));
  }

  @Test
  void aFileThatStaysDeniedIsAnErrorThatGivesTheReason() {
    CheckException error =
        assertThrows(
            CheckException.class,
            () ->
                AtomicFile.locked(
                    folder.resolve("a.snap"),
                    (target, draft) -> {
                      throw new FileSystemException("a.snap", null, "no space left");
                    }));

    assertTrue(error.getMessage().contains("no space left"));
  }
}
