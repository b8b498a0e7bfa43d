package dev.akin.junit;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.expect.Expect.expect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectIteration;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.akin.snapshot.Snapshot;
import dev.akin.snapshot.TestContext;
import dev.akin.support.Launch;
import dev.akin.support.Lenient;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** What the extension does with rows, dynamic tests, retries and unused snapshots. */
class WholeRunsTest {
  private static final Map<String, String> PARALLEL =
      Map.of(
          "junit.jupiter.execution.parallel.enabled",
          "true",
          "junit.jupiter.execution.parallel.mode.default",
          "concurrent");

  /** What the samples take snapshots of. */
  private static volatile List<String> values = List.of();

  @RegisterExtension final SnapshotFolder folder = new SnapshotFolder();

  @BeforeEach
  void startWithThreeValues() {
    values = List.of("a", "b", "c");
  }

  @ExtendWith(AkinExtension.class)
  static class Rows {
    static List<String> rows() {
      return values;
    }

    @BeforeAll
    static void header() {
      expect("header").toMatchSnapshot(TestContext.of(Rows.class, "header"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void row(String value, TestContext context) {
      expect(value).not().toEqual("fails");
      expect(value).toMatchSnapshot(Snapshot.of(context).named(value));
      expect(value).toMatchSnapshot(Snapshot.of(context).named(value).inOwnFile("txt"));
    }
  }

  @ExtendWith(AkinExtension.class)
  static class Dynamic {
    @TestFactory
    Stream<DynamicNode> all(TestContext context) {
      List<DynamicTest> tests =
          values.stream()
              .map(
                  value ->
                      DynamicTest.dynamicTest(value, () -> expect(value).toMatchSnapshot(context)))
              .toList();
      return Stream.of(
          tests.get(0), DynamicContainer.dynamicContainer("rest", tests.subList(1, tests.size())));
    }
  }

  /** Extensions that retry a test run it as a template, as this is. */
  @ExtendWith(AkinExtension.class)
  static class Retried {
    @RepeatedTest(3)
    void status(TestContext context, org.junit.jupiter.api.RepetitionInfo repetition) {
      expect(values.get(repetition.getCurrentRepetition() - 1)).toMatchSnapshot(context);
    }
  }

  @ExtendWith(AkinExtension.class)
  static class PartlyOff {
    @Test
    void on(TestContext context) {
      values.forEach(value -> expect(value).toMatchSnapshot(context));
    }

    @Test
    @Disabled("a sample of a test that does not run")
    void off() {
      expect(1).toEqual(1);
    }
  }

  /**
   * It takes snapshots of its own between its tests', and has a container that is empty or fails.
   */
  @ExtendWith(AkinExtension.class)
  static class Interleaved {
    @TestFactory
    Stream<DynamicNode> all(TestContext context) {
      return Stream.concat(
          Stream.of(
              DynamicContainer.dynamicContainer(
                  "none",
                  Stream.of(1)
                      .peek(one -> assertFalse(values.isEmpty()))
                      .flatMap(one -> Stream.<DynamicNode>of()))),
          values.stream()
              .map(
                  value -> {
                    expect("before " + value).toMatchSnapshot(context);
                    return DynamicTest.dynamicTest(
                        value, () -> expect(value).toMatchSnapshot(context));
                  }));
    }
  }

  /** A factory's entries as format 1 counted through them. */
  private static String inFormatOne(List<String> texts) {
    return "akin snapshots, format 1\n"
        + IntStream.range(0, texts.size())
            .mapToObj(i -> "\nsnapshot \"all\" " + (i + 1) + "\n  \"" + texts.get(i) + "\"\nend\n")
            .collect(Collectors.joining());
  }

  private static long failures(DiscoverySelector selector) {
    TestExecutionSummary summary = Launch.run(Map.of(), selector);
    assertTrue(summary.getTestsStartedCount() > 0);
    return summary.getTotalFailureCount();
  }

  private static DiscoverySelector dynamicTest(int index) {
    return selectUniqueId(
        "[engine:junit-jupiter]/[class:"
            + Dynamic.class.getName()
            + "]/[test-factory:all("
            + TestContext.class.getName()
            + ")]/[dynamic-container:#2]/[dynamic-test:#"
            + index
            + "]");
  }

  @Test
  void namedRowsMayMoveAndWhatNothingUsesIsReportedUntilItIsPruned() throws IOException {
    assertEquals(0, failures(selectClass(Rows.class)));
    String recorded = folder.textOf(Rows.class);
    values = List.of("c", "a");
    List<String> log = Lenient.logOf(() -> assertEquals(0, failures(selectClass(Rows.class))));
    assertEquals(1, log.size());
    assertHas(
        "prune-unused:\n  snapshot \"row(String, TestContext)\" \"b\"\n  WholeRunsTest$Rows.row-b.",
        log.get(0));
    folder.mode("prune");
    assertEquals(0, failures(selectClass(Rows.class)));
    assertEquals(recorded, folder.textOf(Rows.class));
    Files.writeString(
        folder.fileOf(Rows.class).resolveSibling("WholeRunsTest$Rows.notes.txt"), "mine");
    folder.mode("prune-unused");
    assertHas("removed unused", Lenient.logOf(() -> failures(selectClass(Rows.class))).toString());
    assertEquals(
        recorded.replace("snapshot \"row(String, TestContext)\" \"b\"\n  \"b\"\nend\n\n", ""),
        folder.textOf(Rows.class));
    assertEquals(3, folder.ownFiles().size());
  }

  @Test
  void nothingIsPrunedOrReportedUnlessEveryTestRanAndPassed() throws IOException {
    Stream.of(Rows.class, Dynamic.class, PartlyOff.class)
        .forEach(sample -> failures(selectClass(sample)));
    String recorded =
        folder.textOf(Rows.class) + folder.textOf(Dynamic.class) + folder.textOf(PartlyOff.class);
    folder.mode("prune-unused");
    List<String> log =
        Lenient.logOf(
            () -> {
              failures(
                  selectIteration(
                      selectMethod(Rows.class, "row", String.class, TestContext.class), 0));
              failures(dynamicTest(1));
              values = List.of("a", "fails");
              failures(selectClass(Rows.class));
              values = List.of("a");
              failures(selectClass(PartlyOff.class));
            });
    assertEquals(List.of(), log);
    assertEquals(
        recorded,
        folder.textOf(Rows.class) + folder.textOf(Dynamic.class) + folder.textOf(PartlyOff.class));
    assertEquals(3, folder.ownFiles().size());
  }

  @Test
  void eachDynamicTestHasItsOwnName() throws IOException {
    assertEquals(0, Launch.run(PARALLEL, selectClass(Dynamic.class)).getTotalFailureCount());
    String recorded = folder.textOf(Dynamic.class);
    assertHas(
        "\"all[1]\" 1 \"a\" end snapshot \"all[2][1]\" 1 \"b\" end snapshot \"all[2][2]\" 1 \"c\"",
        recorded.replaceAll("\\s+", " "));
    values = List.of("a", "b", "changed");
    folder.mode("update");
    assertEquals(0, failures(dynamicTest(2)));
    assertEquals(recorded.replace("\"c\"", "\"changed\""), folder.textOf(Dynamic.class));
  }

  @Test
  void dynamicTestsThatFormatOneCountedThroughStillPass() throws IOException {
    String released = inFormatOne(values);
    folder.write(Dynamic.class, released.getBytes(UTF_8));
    assertEquals(
        0,
        failures(selectClass(Dynamic.class))
            + failures(dynamicTest(2))
            + Launch.run(PARALLEL, selectClass(Dynamic.class)).getTotalFailureCount());
    values = List.of("a", "c", "b");
    assertEquals(2, failures(selectClass(Dynamic.class)));
    assertEquals(released, folder.textOf(Dynamic.class));
    folder.mode("update");
    assertEquals(0, failures(dynamicTest(2)));
    assertHas(
        "\"all\" 3 in format 1 \"c\" end snapshot \"all[2][2]\" 1 \"b\"",
        folder.textOf(Dynamic.class).replaceAll("\\s+", " "));
  }

  @Test
  void aRetriedTestIsHeldToTheSnapshotOfItsFirstTry() throws IOException {
    String name = "status(TestContext, org.junit.jupiter.api.RepetitionInfo)[1]";
    expect("PAID").toMatchSnapshot(TestContext.of(Retried.class, name));
    String before = folder.textOf(Retried.class);
    values = List.of("BROKEN", "BROKEN", "PAID");
    assertEquals(2, failures(selectClass(Retried.class)));
    assertEquals(before, folder.textOf(Retried.class));
  }

  @Test
  void aFolderThatTakesNoFilesFailsTheTestItself() throws IOException {
    Files.writeString(folder.root().resolve("dev"), "in the way");
    TestExecutionSummary summary = Launch.run(Map.of(), selectClass(PartlyOff.class));
    assertEquals(
        List.of(1L, 0L),
        List.of(summary.getTestsFailedCount(), summary.getContainersFailedCount()));
    assertHas("cannot write", summary.getFailures().get(0).getException().getMessage());
  }

  @Test
  void aFactorysOwnSnapshotsKeepTheirPlacesInFormatOneAndAFailedContainerPrunesNothing()
      throws IOException {
    values = List.of("a", "b");
    String released = inFormatOne(List.of("before a", "a", "before b", "b"));
    folder.write(Interleaved.class, released.getBytes(UTF_8));
    folder.mode("prune-unused");
    assertEquals(0, failures(selectClass(Interleaved.class)));
    values = List.of();
    assertEquals(
        1, Launch.run(Map.of(), selectClass(Interleaved.class)).getContainersFailedCount());
    assertEquals(released, folder.textOf(Interleaved.class));
  }

  /** Its source of rows fails on the value "breaks". */
  @ExtendWith(AkinExtension.class)
  static class StreamedRows {
    static Stream<String> rows() {
      return values.stream().peek(value -> assertNotEquals("breaks", value));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void row(String value, TestContext context) {
      expect(value).toMatchSnapshot(context);
    }
  }

  @Test
  void aSourceOfRowsThatFailsHalfWayPrunesNothing() throws IOException {
    assertEquals(0, failures(selectClass(StreamedRows.class)));
    String recorded = folder.textOf(StreamedRows.class);
    folder.mode("prune-unused");

    values = List.of("a", "breaks", "c");
    assertEquals(1, failures(selectClass(StreamedRows.class)));
    assertEquals(recorded, folder.textOf(StreamedRows.class));

    values = List.of("a");
    assertEquals(0, failures(selectClass(StreamedRows.class)));
    assertFalse(folder.textOf(StreamedRows.class).contains("[2]"));
  }
}
