package dev.akin.snapshot;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.support.Javac;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;

/** A build that puts the classes of every module below its root, as Gradle can. */
class SharedBuildFolderTest {
  private static final String SOURCE =
      Javac.IMPORTS
          + "public class Sample implements Runnable { public void run() { expect(1).toMatchSnapshot(TestContext.of(Sample.class, \"one\")); } }";

  @RegisterExtension final SnapshotFolder snapshots = new SnapshotFolder();
  @TempDir Path root;

  private void run() throws Exception {
    System.clearProperty("akin.snapshots.dir");
    Files.writeString(root.resolve("build.gradle.kts"), "");
    Files.writeString(
        Files.createDirectories(root.resolve("orders/src/test/java")).resolve("Sample.java"),
        SOURCE);
    try (URLClassLoader loader =
        Javac.load(
            Files.createDirectories(root.resolve("build/orders/classes/java/test")),
            Map.of("Sample", SOURCE))) {
      ((Runnable) loader.loadClass("Sample").getConstructor().newInstance()).run();
    }
  }

  @Test
  void aSnapshotGoesToTheModuleOfItsTest() throws Exception {
    run();

    assertTrue(Files.exists(root.resolve("orders/src/test/snapshots/Sample.snap")));
    assertFalse(Files.exists(root.resolve("src")));
  }

  @Test
  void aFileWhereAnEarlierReleasePutItStillWins() throws IOException {
    Files.writeString(
        Files.createDirectories(root.resolve("src/test/snapshots")).resolve("Sample.snap"),
        "akin snapshots, format 2\n\nsnapshot \"one\" 1\n  2\nend\n");

    assertThrows(AssertionFailedError.class, this::run);
  }
}
