package dev.akin.snapshot;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.negativeNumber;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectEventually;
import static dev.akin.expect.Expect.expectValue;
import static dev.akin.support.Failing.assertFailsWith;
import static dev.akin.support.Failing.failureOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import dev.akin.core.CheckException;
import dev.akin.support.Fork;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.opentest4j.AssertionFailedError;

class SnapshotTest {
  @RegisterExtension final SnapshotFolder folder = new SnapshotFolder();

  private static TestContext context(String name) {
    return TestContext.of(SnapshotTest.class, name);
  }

  private static void snapshot(Object value) {
    expectValue(value).toMatchSnapshot(context("test"));
  }

  private String failure(Object value) {
    return failureOf(() -> snapshot(value))
        .getMessage()
        .replace(folder.fileOf(SnapshotTest.class).toString(), "FILE");
  }

  private static void everyKindOfValue() {
    List<Object> loop = new ArrayList<>();
    loop.add(List.of(loop));
    TestContext context = context("a \"name\"\n");
    expect(Shop.order(1))
        .toMatchSnapshot(
            context, Map.of("placed", a(Instant.class), "lines[*].price", positiveNumber()));
    expect("first \n\tsecond\\\r\n").toMatchSnapshot(context);
    expect(
            Arrays.asList(
                null,
                true,
                'c',
                "é😀\u0000",
                (byte) 1,
                (short) 1,
                1,
                1L,
                0.1f,
                Double.parseDouble("2e23"),
                DayOfWeek.MONDAY,
                int[].class,
                new BigDecimal("3.50"),
                new UUID(1, 2),
                Path.of("a", "b"),
                ZoneId.of("Europe/Paris"),
                new int[] {1},
                new byte[33],
                Set.of("b", "a"),
                Map.of(2, List.of(), 1, Map.of()),
                Map.of(new Shop.Address("a", "b"), 1),
                new ArrayDeque<>(List.of(2, 1)),
                new PriorityQueue<>(List.of(2, 1)),
                Optional.of(1),
                Optional.empty(),
                Pattern.compile("a+"),
                new IOException("disk"),
                loop,
                Date.from(Instant.EPOCH),
                java.sql.Date.valueOf("2026-01-02")))
        .toMatchSnapshot(context("kinds"));
  }

  @Test
  void formatOneIsReadAsReleasedAndUpdateUpgradesIt() throws IOException {
    byte[] fixture = Files.readAllBytes(Path.of("src/test/resources/format-1.snap"));
    String text = new String(fixture, UTF_8);
    for (byte[] saved :
        List.of(
            fixture,
            text.replace("\n", "\r\n").getBytes(UTF_8),
            ("\ufeff" + text).getBytes(UTF_8),
            text.strip().getBytes(UTF_8),
            text.replace("\n", " \n").getBytes(UTF_8),
            ("\n" + text.replace("\n", "\r\r\n")).getBytes(UTF_8),
            text.getBytes(StandardCharsets.UTF_16))) {
      folder.write(SnapshotTest.class, saved);
      everyKindOfValue();
      assertArrayEquals(saved, Files.readAllBytes(folder.fileOf(SnapshotTest.class)));
    }
    folder.mode("update");
    everyKindOfValue();
    assertEquals(text.replace("format 1", "format 3"), folder.textOf(SnapshotTest.class));
  }

  @Test
  void aMismatchShowsAShortDiffAndHowToAcceptIt() throws IOException {
    snapshot(Shop.orders(500));
    String before = folder.textOf(SnapshotTest.class);
    List<Shop.Order> changed = Shop.orders(500);
    changed.set(300, Shop.order(300, "York", 9.99));
    assertEquals(
        """
        value differs in 1 of 11505 lines (- stored, + actual):
             6908 |     address: Address{
          -  6909 |       city: "Leeds"
          +  6909 |       city: "York"
             6910 |       zip: "LS1"
          at:   [300].address.city
          from: snapshot "test" 1 in FILE
          note: to accept it, run with -Dakin.snapshots=update""",
        failure(changed));
    AssertionFailedError failure = failureOf(() -> snapshot(changed));
    assertFalse(failure.getExpected().getValue().toString().contains("York"));
    assertHas("city: \"York\"", failure.getActual().getValue().toString());
    assertEquals(before, folder.textOf(SnapshotTest.class));
    folder.mode("update");
    snapshot(changed);
    folder.mode("record");
    snapshot(changed);
  }

  @Test
  @Tag("slow")
  void aDiffStaysShortWhateverChanged() {
    snapshot(IntStream.range(0, 50_000).boxed().toList());
    assertHas("+     5 |   -1", failure(IntStream.range(-1, 50_000).boxed().toList()));
    assertTrue(
        failure(IntStream.range(0, 50_000).map(i -> ~i).boxed().toList()).lines().count() < 70);
    assertHas(
        "differs in at least",
        failure(IntStream.range(0, 50_000).map(i -> i % 2 * i).boxed().toList()));
    folder.mode("update");
    snapshot("x".repeat(5000) + "a");
    folder.mode("record");
    assertHas("x".repeat(25) + "b\"", failure("x".repeat(5000) + "b"));
  }

  @Test
  void aMaskThatFailsOrNamesNoPathFailsOnTheFirstRunToo() {
    assertFailsWith(
        "id expected: a negative number but was: 1",
        () -> expect(Shop.order(1)).toMatchSnapshot(context("a"), Map.of("id", negativeNumber())));
    assertFailsWith(
        "lines[*].cost expected: anything but was: missing (the mask names no place in the snapshot",
        () ->
            expect(Shop.order(1))
                .toMatchSnapshot(context("a"), Map.of("lines[*].cost", anything())));
    assertFailsWith(
        "even if it is JSON", () -> expect("{}").toMatchSnapshot(context("a"), Map.of("id", 1)));
    assertRefused("malformed path", () -> expect(1).toMatchSnapshot(context("a"), Map.of("a[", 1)));
    assertFalse(Files.exists(folder.fileOf(SnapshotTest.class)));
    for (int id = 0; id < 2; id++) {
      expect(Optional.of(Set.of(Map.of(List.of(1), id), Map.of("k", -id))))
          .toMatchSnapshot(context("b"), Map.of("[*][*]", a(Integer.class)));
    }
  }

  @Test
  void aNegatedSnapshotNeverWrites() {
    assertHas(
        "to differ from",
        assertThrows(CheckException.class, () -> expect(1).not().toMatchSnapshot(context("test")))
            .getMessage());
    snapshot(1);
    folder.mode("update");
    expect(2).not().toMatchSnapshot(context("test"));
    assertFailsWith(
        "expected: not snapshot \"test\" 1",
        () -> expect(1).not().toMatchSnapshot(context("test")));
    assertHas(
        "a mask failed",
        assertThrows(
                CheckException.class,
                () -> expect(1).not().toMatchSnapshot(context("test"), Map.of("a", 1)))
            .getMessage());
  }

  @Test
  void aRetriedSnapshotKeepsItsNumber() {
    snapshot(3);
    expectEventually(Duration.ofMinutes(1), new AtomicInteger()::incrementAndGet)
        .toMatchSnapshot(context("test"));
    assertFailsWith("- 4 | 3 + 4 | 4", () -> snapshot(4));
  }

  @Test
  void aDamagedFileGivesItsLineAndIsLeftAlone() throws IOException {
    String good = "akin snapshots, format 1\n\nsnapshot \"test\" 1\n  1\nend\n";
    folder.mode("update");
    Map<String, String> damage =
        Map.of(
            "",
            "line 1: the file is empty",
            good.replace("format 1", "format 4"),
            "line 1: it is in format 4, which needs a newer Akin",
            good.substring(1),
            "line 1: expected \"akin snapshots, format 1\"",
            good.replace("  1\n", "<<<<<<< HEAD\n  1\n"),
            "line 4: there is a merge conflict marker",
            good.replace("end\n", ""),
            "line 4: the file stops inside snapshot \"test\" 1",
            good.replace("  1\n", ""),
            "line 4: expected an indented line, but",
            good.replace("end", "and"),
            "line 5: expected an indented line or \"end\"",
            good.replace("test", "\\x"),
            "line 3: expected a line like",
            good + good.substring(25),
            "line 7: snapshot \"test\" 1 is there twice",
            good.replace("  1", "  é"),
            "line 4, column 3: the byte 0xe9");
    for (Map.Entry<String, String> damaged : damage.entrySet()) {
      byte[] bytes = damaged.getKey().getBytes(StandardCharsets.ISO_8859_1);
      folder.write(SnapshotTest.class, bytes);
      assertHas(
          "SnapshotTest.snap, " + damaged.getValue(),
          assertThrows(CheckException.class, () -> snapshot(2)).getMessage());
      assertArrayEquals(bytes, Files.readAllBytes(folder.fileOf(SnapshotTest.class)));
    }
  }

  @Test
  @Tag("slow")
  void whatCannotBeStoredWholeIsRefused() {
    Object shared = 1;
    for (int i = 0; i < 60; i++) {
      shared = List.of(shared, shared);
    }
    List<List<Object>> cases =
        List.of(
            List.of(
                List.of(new Object()),
                "cannot check [0]: <Object> has no text that is both stable and complete"),
            List.of(ByteBuffer.allocate(1), "mask it"),
            List.of(shared, "limit of 64 MB"),
            List.of(new byte[40_000_000], "limit of 64 MB"));
    cases.forEach(
        refused ->
            assertHas(
                (String) refused.get(1),
                assertThrows(CheckException.class, () -> snapshot(refused.get(0))).getMessage()));
    folder.mode("updte");
    assertHas(
        "must be update, record, prune or prune-unused",
        assertThrows(CheckException.class, () -> snapshot(1)).getMessage());
    assertRefused("a class with a name", () -> TestContext.of(int[].class, "a"));
  }

  @Test
  void twoRunsThatRecordDifferentValuesDoNotBothPass() {
    TestContext early = context("test");
    expect(1).toMatchSnapshot(context("test"));
    expect(1).toMatchSnapshot(early);
    TestContext late = context("test");
    expect(1).toMatchSnapshot(late);
    expect(2).toMatchSnapshot(early);
    assertHas(
        "another run has just written a different",
        assertThrows(CheckException.class, () -> expect(3).toMatchSnapshot(late)).getMessage());
  }

  /** Writes many snapshots to the one file, from several threads. */
  static final class Writer {
    public static void main(String[] prefix) {
      IntStream.range(0, 100)
          .parallel()
          .forEach(i -> expect(i).toMatchSnapshot(context(prefix[0] + i)));
    }
  }

  @Test
  @Tag("slow")
  void twoJvmsWriteOneFile() throws Exception {
    List<String> options = List.of("-Dakin.snapshots.dir=" + folder.root());
    List<Process> writers =
        List.of(
            Fork.start(false, options, Writer.class.getName(), "a"),
            Fork.start(false, options, Writer.class.getName(), "b"));
    for (Process writer : writers) {
      Fork.outputOf(writer);
    }
    assertEquals(200, folder.textOf(SnapshotTest.class).lines().filter("end"::equals).count());
    assertArrayEquals(
        new String[] {"SnapshotTest.snap"},
        folder.fileOf(SnapshotTest.class).getParent().toFile().list());
  }

  @Test
  void aSubclassWithFieldsOfItsOwnIsNamedAndItemsSortByAllTheirLines() throws IOException {
    @SuppressWarnings("serial") // never serialised
    final class Page extends ArrayList<Object> {
      int number = 2;
    }
    snapshot(
        List.of(new Page(), new LinkedHashSet<>(List.of(List.of(1, 2), List.of(1))), new byte[32]));
    assertHas(
        "[ Page [ number: 2 ] set { [ 1 2 ] [ 1 ] } bytes [ " + "00".repeat(32) + " ] ]",
        folder.textOf(SnapshotTest.class).replaceAll("\\s+", " "));
  }

  @Test
  void aContextTellsWhoseItIs() {
    assertEquals(
        List.of("totals", SnapshotTest.class, "SnapshotTest.totals"),
        List.of(
            context("totals").testName(),
            context("totals").testClass(),
            context("totals").toString()));
  }

  @Test
  void aFailureGivesTheLinesOfTheFileAsItWasJustWritten() throws IOException {
    expect(List.of(1, 2)).toMatchSnapshot(TestContext.of(getClass(), "z"));
    expect(List.of(3)).toMatchSnapshot(TestContext.of(getClass(), "a"));
    int line = folder.textOf(getClass()).lines().toList().indexOf("    2") + 1;
    assertFailsWith(
        "- " + line + " | 2",
        () -> expect(List.of(1, 4)).toMatchSnapshot(TestContext.of(getClass(), "z")));
  }
}
