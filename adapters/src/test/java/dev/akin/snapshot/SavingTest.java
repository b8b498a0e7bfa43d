package dev.akin.snapshot;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectEventually;
import static dev.akin.expect.Expect.expectThroughout;
import static dev.akin.support.Failing.assertFailsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.support.Lenient;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** When a snapshot is written, and what becomes of the file. */
class SavingTest {
  @RegisterExtension final SnapshotFolder folder = new SnapshotFolder();

  private static TestContext context() {
    return TestContext.of(SavingTest.class, "test");
  }

  private static void check(Object value, TestContext context) {
    expect(value).toMatchSnapshot(context);
  }

  @Test
  void aMismatchKeepsItsNumberAndNothingNewIsWritten() throws IOException {
    check("PAID", context());
    String before = folder.textOf(SavingTest.class);
    TestContext context = context();
    for (int tries = 0; tries < 3; tries++) {
      assertFailsWith("PAID", () -> check("BROKEN", context));
    }
    check("PAID", context);
    assertFailsWith(
        "none is written after a snapshot of this test has differed",
        () -> check("BROKEN", context));
    TestContext another = context();
    assertFailsWith("PAID", () -> check("BROKEN", another));
    assertFailsWith("none is written after", () -> expect("new").toMatchSnapshot(another));
    assertEquals(before, folder.textOf(SavingTest.class));
  }

  @Test
  void awaitilityMayRunABlockOfSnapshotsAgain() throws IOException {
    TestContext recording = context();
    List.of("order", "PAID").forEach(value -> check(value, recording));
    TestContext context = context();
    Iterator<String> states = List.of("BROKEN", "BROKEN", "PAID").iterator();
    org.awaitility.Awaitility.await()
        .pollInterval(Duration.ofMillis(1))
        .untilAsserted(
            () -> {
              expect("order").toMatchSnapshot(context);
              expect(states.next()).toMatchSnapshot(context);
            });
    assertFalse(states.hasNext());
    expect("later").toMatchSnapshot(context);
    assertHas("\"test\" 3\n  \"later\"", folder.textOf(SavingTest.class));
    assertFalse(folder.textOf(SavingTest.class).contains("BROKEN"));
  }

  @Test
  void aRetryWritesOnlyOnceItsDeadlineHasPassed() throws IOException {
    check(3, context());
    folder.mode("update");
    expectEventually(Duration.ofMinutes(1), new AtomicInteger()::incrementAndGet)
        .toMatchSnapshot(context());
    assertHas("\n  3\n", folder.textOf(SavingTest.class));
    TestContext context = context();
    for (int i = 0; i < 2; i++) {
      AtomicInteger samples = new AtomicInteger();
      expectEventually(
              Duration.ofMillis(20), () -> samples.getAndIncrement() == 0 ? "first" : "settled")
          .toMatchSnapshot(context);
    }
    assertEquals(
        2, folder.textOf(SavingTest.class).lines().filter("  \"settled\""::equals).count());
  }

  @Test
  void aValueThatMustHoldThroughoutIsWrittenOnce() {
    folder.mode("update");
    assertFailsWith(
        "stopped holding",
        () ->
            expectThroughout(Duration.ofMinutes(1), new AtomicInteger()::incrementAndGet)
                .toMatchSnapshot(context()));
  }

  @Test
  void whatIsWrittenIsReported() {
    String heading =
        "INFO Akin wrote to "
            + folder.fileOf(SavingTest.class)
            + "; review it before you commit it:\n  snapshot \"test\" 1 ";
    assertEquals(List.of(heading + "(new)"), Lenient.logOf(() -> check(1, context())));
    assertEquals(List.of(), Lenient.logOf(() -> check(1, context())));
    folder.mode("update");
    assertEquals(List.of(heading + "(rewritten)"), Lenient.logOf(() -> check(2, context())));
  }

  @Test
  void anInterruptedThreadSavesAndLeavesNoLock() throws IOException {
    Thread.currentThread().interrupt();
    try {
      check(1, context());
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertHas("  1\n", folder.textOf(SavingTest.class));
    assertEquals(List.of(), folder.ownFiles());
  }

  @Test
  @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
  void aFileKeepsItsMode() throws IOException {
    check(1, context());
    Path file =
        Files.setPosixFilePermissions(
            folder.fileOf(SavingTest.class), PosixFilePermissions.fromString("rw-rw----"));
    folder.mode("update");
    check(2, context());
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aBlockThatAwaitilityRunsAgainForAnotherReasonWritesNoSecondEntry() throws IOException {
    check("PAID", context());
    TestContext context = context();
    Iterator<String> states = List.of("PAID", "BROKEN", "PAID").iterator();
    org.awaitility.Awaitility.await()
        .pollInterval(Duration.ofMillis(1))
        .untilAsserted(
            () -> {
              check(states.next(), context);
              assertFalse(states.hasNext());
            });
    assertFalse(folder.textOf(SavingTest.class).contains("\" 2"));
  }

  @Test
  void aHelperIsNotTakenForARetry() {
    TestContext recording = context();
    List.of("a", "b", "c").forEach(value -> check(value, recording));
    TestContext context = context();
    assertFailsWith("\"test\" 1", () -> check("x", context));
    check("b", context);
    check("c", context);
  }

  @Test
  void aLockThatSomeoneLeftBehindIsTakenOver() throws IOException {
    check(1, context());
    Files.writeString(
        folder.fileOf(SavingTest.class).resolveSibling(".SavingTest.snap.lock"), "left");
    folder.mode("update");
    check(2, context());
    assertHas("  2\n", folder.textOf(SavingTest.class));
    assertEquals(List.of(), folder.ownFiles());
  }

  @Test
  void aFileInThePlaceOfTheFolderIsNamed() throws IOException {
    Path place = folder.fileOf(SavingTest.class).getParent();
    Files.createDirectories(place.getParent());
    Files.writeString(place, "mine");
    assertUndecided("is a file, where a folder is needed", () -> check(1, context()));
    assertEquals("mine", Files.readString(place));
  }

  @Test
  void whatAKilledJvmLeftIsClearedByTheNextRun() throws IOException {
    check("PAID", context());
    Path draft =
        Files.writeString(
            folder.fileOf(SavingTest.class).resolveSibling(".SavingTest.page.0123456789ab.txt.tmp"),
            "half");
    Files.writeString(draft.resolveSibling(".SavingTest.page.0123456789ab.txt.lock"), "");
    check("PAID", context());
    assertEquals(List.of(), folder.ownFiles());
  }
}
