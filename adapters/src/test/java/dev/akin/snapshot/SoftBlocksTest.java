package dev.akin.snapshot;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectAll;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.akin.expect.Action;
import dev.akin.junit.AkinExtension;
import dev.akin.support.Launch;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.opentest4j.MultipleFailuresError;

/**
 * Snapshots among soft assertions, where a block that fails early shifts the numbers of the rest.
 */
class SoftBlocksTest {
  private static volatile List<String> values = List.of();

  @RegisterExtension final SnapshotFolder folder = new SnapshotFolder();

  private static void block(String value, TestContext context) {
    expect(value).not().toBeEmpty().toMatchSnapshot(context);
  }

  private static void all(String... given) {
    TestContext context = TestContext.of(SoftBlocksTest.class, "test");
    expectAll(
        Stream.of(given).<Action>map(value -> () -> block(value, context)).toArray(Action[]::new));
  }

  @ExtendWith(AkinExtension.class)
  static class Sample {
    @Test
    void three(TestContext context) {
      assertAll(
          () -> block(values.get(0), context),
          () -> block(values.get(1), context),
          () -> block(values.get(2), context));
    }
  }

  private static TestExecutionSummary launch(String... given) {
    values = List.of(given);
    return Launch.run(Map.of(), selectClass(Sample.class));
  }

  @Test
  void blocksFromOneLineEachHaveTheirOwnEntry() {
    all("a", "b", "c");
    assertEquals(
        1,
        assertThrows(MultipleFailuresError.class, () -> all("x", "b", "c")).getFailures().size());
  }

  @Test
  void nothingIsWrittenOrBlamedAfterABlockThatFailedEarly() throws IOException {
    all("a", "b", "c");
    String before = folder.textOf(SoftBlocksTest.class);
    folder.mode("update");
    assertHas(
        "neither compared nor written",
        assertThrows(MultipleFailuresError.class, () -> all("", "b", "c"))
            .getFailures()
            .get(1)
            .getMessage());
    assertEquals(before, folder.textOf(SoftBlocksTest.class));
  }

  @Test
  void insideAssertAllOnlyATestThatPassesWrites() throws IOException {
    assertEquals(0, launch("a", "b", "c").getTotalFailureCount());
    String before = folder.textOf(Sample.class);
    assertHas(
        "neither compared nor written",
        launch("", "b", "c").getFailures().get(0).getException().getMessage());
    folder.mode("update");
    assertEquals(1, launch("", "b", "c").getTotalFailureCount());
    assertEquals(before, folder.textOf(Sample.class));
    assertEquals(0, launch("a", "b", "z").getTotalFailureCount());
    assertEquals(before.replace("\"c\"", "\"z\""), folder.textOf(Sample.class));
  }
}
