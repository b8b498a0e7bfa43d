package dev.akin.junit;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.expect.Expect.expect;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import dev.akin.snapshot.TestContext;
import dev.akin.support.Fork;
import dev.akin.support.Launch;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs sample classes through the real launcher. Surefire leaves static nested classes alone. */
class AkinExtensionTest {
  private static final List<String> KEYS =
      List.of(
          "\"Inner.Deep.deep\" 1",
          "\"inherited\" 1",
          "\"parameterized(String, TestContext)[1]\" 1",
          "\"parameterized(String, TestContext)[2]\" 1",
          "\"repeated[1]\" 1",
          "\"repeated[2]\" 1",
          "\"several\" 1",
          "\"several\" 2",
          "\"several(TestContext, org.junit.jupiter.api.TestInfo)\" 1");

  @RegisterExtension final SnapshotFolder folder = new SnapshotFolder();

  @ExtendWith(AkinExtension.class)
  abstract static class Base {
    @Test
    void inherited(TestContext context) {
      expect(context.testClass()).toMatchSnapshot(context);
    }
  }

  static class Sample extends Base {
    @Test
    void several(TestContext context) {
      expect(System.getProperty("sample.value", "first")).toMatchSnapshot(context);
      expect(context.testName()).toMatchSnapshot(context);
    }

    @Test
    void several(TestContext context, org.junit.jupiter.api.TestInfo overloaded) {
      expect("overload").toMatchSnapshot(context);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b"})
    void parameterized(String text, TestContext context) {
      expect(text).toMatchSnapshot(context);
    }

    @RepeatedTest(2)
    void repeated(TestContext context) {
      expect(context.toString()).toMatchSnapshot(context);
    }

    @Test
    void withoutSnapshot() {
      expect(1).toEqual(1);
    }

    @Nested
    class Inner {
      @Nested
      class Deep {
        @Test
        void deep(TestContext context) {
          expect(1).toMatchSnapshot(context);
        }
      }
    }

    public static void main(String[] none) {
      TestExecutionSummary summary = Launch.run(Map.of(), selectClass(Sample.class));
      System.out.println(
          summary.getTestsFailedCount()
              + " failed "
              + summary.getFailures().stream()
                  .limit(1)
                  .map(failure -> failure.getException().getMessage())
                  .toList());
    }
  }

  @ExtendWith(AkinExtension.class)
  static class Misplaced {
    Misplaced(TestContext context) {}

    @Test
    void test() {
      expect(1).toEqual(1);
    }
  }

  private static long failures(Map<String, String> configuration) {
    TestExecutionSummary summary = Launch.run(configuration, selectClass(Sample.class));
    assertEquals(9, summary.getTestsStartedCount());
    return summary.getTotalFailureCount();
  }

  private List<String> keys() throws IOException {
    return folder
        .textOf(Sample.class)
        .lines()
        .filter(line -> line.startsWith("snapshot "))
        .map(line -> line.substring(9))
        .toList();
  }

  @AfterEach
  void forgetTheValue() {
    System.clearProperty("sample.value");
  }

  @Test
  void everySortOfTestHasAStableKeyInParallelToo() throws IOException {
    assertEquals(0, failures(Map.of()));
    assertEquals(KEYS, keys());
    String serial = folder.textOf(Sample.class);
    for (int run = 0; run < 6; run++) {
      if (run % 2 == 0) {
        Files.delete(folder.fileOf(Sample.class));
      }
      assertEquals(
          0,
          failures(
              Map.of(
                  "junit.jupiter.execution.parallel.enabled",
                  "true",
                  "junit.jupiter.execution.parallel.mode.default",
                  "concurrent")));
      assertEquals(serial, folder.textOf(Sample.class));
    }
  }

  @Test
  void onlyUpdateRewritesAndOnlyPruneDrops() throws IOException {
    failures(Map.of());
    for (String name :
        List.of("gone", "Inner.gone(int)[1]", "several(int)", "a name of one's own")) {
      expect(1).toMatchSnapshot(TestContext.of(Sample.class, name));
    }
    String recorded = folder.textOf(Sample.class);
    System.setProperty("sample.value", "second");
    assertEquals(1, failures(Map.of()));
    assertEquals(recorded, folder.textOf(Sample.class));

    folder.mode("update");
    assertEquals(
        1,
        Launch.run(Map.of(), selectMethod(Sample.class, "several", TestContext.class))
            .getTestsSucceededCount());
    assertEquals(recorded.replace("first", "second"), folder.textOf(Sample.class));

    folder.mode("prune");
    assertEquals(
        1,
        Launch.run(Map.of(), selectMethod(Sample.class, "withoutSnapshot"))
            .getTestsSucceededCount());
    assertEquals(
        Stream.concat(KEYS.stream(), Stream.of("\"a name of one's own\" 1"))
            .collect(Collectors.toSet()),
        Set.copyOf(keys()));
  }

  @Test
  @Tag("slow")
  void inCiAMissingSnapshotFailsUnlessItIsRecorded() throws Exception {
    String root = "-Dakin.snapshots.dir=" + folder.root();
    String missing = Fork.outputOf(Fork.start(true, List.of(root), Sample.class.getName()));
    assertHas("8 failed", missing);
    assertHas("none is written while CI is set", missing);
    assertFalse(Files.exists(folder.fileOf(Sample.class)));
    assertHas(
        "0 failed",
        Fork.outputOf(
            Fork.start(true, List.of(root, "-Dakin.snapshots=record"), Sample.class.getName())));
    assertHas(
        "0 failed",
        Fork.outputOf(
            Fork.start(
                true,
                List.of(
                    root,
                    "-Duser.language=tr",
                    "-Duser.timezone=Asia/Tokyo",
                    "-Dfile.encoding=ISO-8859-1"),
                Sample.class.getName())));
    assertEquals(KEYS, keys());
  }

  @Test
  void aContextOutsideATestIsRefused() {
    assertHas(
        "belongs to one test",
        Launch.run(Map.of(), selectClass(Misplaced.class))
            .getFailures()
            .get(0)
            .getException()
            .getMessage());
  }
}
