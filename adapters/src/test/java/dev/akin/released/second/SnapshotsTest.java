package dev.akin.released.second;

import static dev.akin.expect.Expect.expect;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.akin.snapshot.Snapshot;
import dev.akin.snapshot.TestContext;
import dev.akin.support.Launch;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.opentest4j.AssertionFailedError;

/** The snapshots that version 0.2.0 wrote go on passing, and no run changes a byte of them. */
class SnapshotsTest {
  private static final Path FROZEN = Path.of("src/test/resources/released/0.2.0/snapshots");

  @RegisterExtension final SnapshotFolder snapshots = new SnapshotFolder();

  private Path folder;

  @BeforeEach
  void copyTheFrozenFiles() throws IOException {
    folder = Files.createDirectories(snapshots.fileOf(Stored.class).getParent());
    for (String name : contentsOf(FROZEN).keySet()) {
      Files.copy(FROZEN.resolve(name), folder.resolve(name));
    }
  }

  private static Map<String, String> contentsOf(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }

  @Test
  void everySnapshotPassesAndTheFilesStayAsTheyAre() throws IOException {
    snapshots.mode("");
    TestExecutionSummary run = Launch.run(Map.of(), selectClass(Stored.class));

    assertEquals(
        List.of(),
        run.getFailures().stream().map(TestExecutionSummary.Failure::getException).toList());
    assertEquals(9, run.getTestsSucceededCount());
    assertEquals(contentsOf(FROZEN), contentsOf(folder));
  }

  @Test
  void anEntryRefusesAnotherValue() {
    Snapshot entry = Snapshot.of(TestContext.of(Stored.class, "caches")).named("memoizers");

    assertThrows(
        AssertionFailedError.class,
        () ->
            expect(List.of(new Values.Report("a"), new Values.Report("b"))).toMatchSnapshot(entry));
  }
}
