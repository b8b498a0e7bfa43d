package dev.akin.snapshot;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.expect.Expect.expect;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.support.Fork;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large values in a heap that is about ten times their size, in a JVM of its own. */
@Tag("slow")
class SmallHeapTest {
  record Row(int id, String name, double price) {}

  public static void main(String[] none) {
    for (int run = 0; run < 2; run++) {
      expect("a line of some forty characters, or so\n".repeat(250_000))
          .toMatchSnapshot(TestContext.of(SmallHeapTest.class, "lines"));
      expect(IntStream.range(0, 150_000).mapToObj(i -> new Row(i, "n" + i, i)))
          .toMatchSnapshot(TestContext.of(Row.class, "rows"));
    }
    String row =
        "{\"id\":123456,\"name\":\"customer 123456\",\"price\":12.5,\"tags\":[\"a\",\"b\"]},";
    String rows = "[" + row.repeat(10_000_000 / row.length()) + "0]";
    try {
      assertTrue(jsonEqualTo(rows).matches(rows));
    } catch (CheckException | IllegalArgumentException e) {
      assertHas("limit of a third of the heap", e.getMessage());
    }
    assertUndecided(
        "may be endless", () -> expect(Stream.generate(() -> "x".repeat(1000))).toBeEmpty());
    assertUndecided(
        "third of the heap",
        () ->
            expect(Stream.iterate(0, i -> i + 1).map(i -> List.of(new Row(i, "n" + i, i))))
                .toBeEmpty());
    System.out.println("all done");
  }

  @Test
  void eachGetsAVerdictOrARefusal(@TempDir Path folder) throws Exception {
    List<String> options =
        List.of("-Xmx160m", "-Dakin.snapshots=record", "-Dakin.snapshots.dir=" + folder);
    assertHas("all done", Fork.outputOf(Fork.start(false, options, getClass().getName())));
  }
}
