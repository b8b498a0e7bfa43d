package dev.akin.released;

import static dev.akin.Matchers.a;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectValue;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.akin.core.CheckException;
import dev.akin.snapshot.TestContext;
import dev.akin.support.SnapshotFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.opentest4j.AssertionFailedError;

/** A file that the first release wrote goes on passing, and no run changes a byte of it. */
class ReleasedSnapshotsTest {
  private static final Path FROZEN = Path.of("src/test/resources/released/values.snap");
  @RegisterExtension final SnapshotFolder snapshots = new SnapshotFolder();

  private static TestContext context(String name) {
    return TestContext.of(StoredValues.class, name);
  }

  @Test
  void everyEntryPassesAndTheFileStaysAsItIs() throws Exception {
    snapshots.write(StoredValues.class, Files.readAllBytes(FROZEN));
    new StoredValues("outer")
        .stored()
        .forEach((name, value) -> expectValue(value).toMatchSnapshot(context(name)));
    expect(List.of(new StoredValues.Line("a", 1)))
        .toMatchSnapshot(context("masked"), Map.of("[*].sku", "a"));
    expectValue(new ObjectMapper().readTree("{\"id\": 7}"))
        .toMatchSnapshot(context("masked node"), Map.of("_children[\"id\"]", a(JsonNode.class)));

    assertEquals(Files.readString(FROZEN), snapshots.textOf(StoredValues.class));
  }

  @Test
  void anEntryRefusesAnotherValue() throws Exception {
    snapshots.write(StoredValues.class, Files.readAllBytes(FROZEN));
    Object other = new StoredValues("another").stored().get("inner and local classes");
    assertThrows(
        AssertionFailedError.class,
        () -> expectValue(other).toMatchSnapshot(context("inner and local classes")));
    for (Object value : StoredValues.refused()) {
      assertThrows(
          CheckException.class,
          () -> expectValue(value).toMatchSnapshot(context("scalars")),
          value.getClass()::getName);
    }
  }
}
