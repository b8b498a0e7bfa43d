package dev.akin.snapshot;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.expect.Expect.expect;

import dev.akin.support.Fork;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large values in a heap that is about ten times their size, in a JVM of its own. */
@org.junit.jupiter.api.Tag("slow")
class SmallHeapTest {
  record Row(int id, String name, double price) {}

  public static void main(String[] none) {
    for (int run = 0; run < 2; run++) {
      expect("a line of some forty characters, or so\n".repeat(250_000))
          .toMatchSnapshot(TestContext.of(SmallHeapTest.class, "lines"));
      expect(IntStream.range(0, 150_000).mapToObj(i -> new Row(i, "n" + i, i)))
          .toMatchSnapshot(TestContext.of(Row.class, "rows"));
    }
    assertUndecided(
        "third of the heap",
        () ->
            expect(Stream.iterate(0, i -> i + 1).map(i -> List.of(new Row(i, "n" + i, i))))
                .toBeEmpty());
    System.out.println("all done");
  }

  @Test
  void snapshotsFitAndAnEndlessStreamIsRefused(@TempDir Path folder) throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx160m",
                "-Dakin.snapshots=record",
                "-Dakin.snapshots.dir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName())
            .redirectErrorStream(true)
            .start();
    assertHas("all done", Fork.outputOf(jvm));
  }
}
