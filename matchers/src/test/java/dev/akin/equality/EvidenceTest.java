package dev.akin.equality;

import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.not;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Verdicts.assertDiffer;
import static dev.akin.contract.Verdicts.assertEqual;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.akin.contract.Cached;
import dev.akin.internal.snapshottext.SnapshotWriter;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A field that differs is dismissed only on evidence about that field. */
class EvidenceTest {
  static final class Ticket extends UsedObjectsTest.Keyed {
    final Object content;

    Ticket(Object content) {
      super("k");
      this.content = content;
    }
  }

  static final class Job {
    static final Callable<String> TASK = () -> "done";

    final Callable<String> task = TASK;
    String result;
    boolean cancelled;

    Job(String result, boolean cancelled) {
      this.result = result;
      this.cancelled = cancelled;
    }
  }

  /** It has the fields of a memoizer and a get, which overwrites them each time. */
  static final class Poller {
    final Supplier<String> source;
    String last;

    Poller(String last) {
      this.source = () -> "now";
      this.last = last;
    }

    String get() {
      last = source.get();
      return last;
    }
  }

  public static final class Batch<T> extends UsedObjectsTest.Keyed implements Iterable<T> {
    private final List<T> items;
    private final List<String> errors;

    Batch(List<T> items, String... errors) {
      super("k");
      this.items = items;
      this.errors = List.of(errors);
    }

    public int size() {
      return items.size();
    }

    @Override
    public Iterator<T> iterator() {
      return items.iterator();
    }
  }

  /** Printing it resets a field. */
  static final class Meter {
    int unreported;

    Meter(int unreported) {
      this.unreported = unreported;
    }

    @Override
    public String toString() {
      unreported = 0;
      return "meter";
    }
  }

  @Test
  void theFormOfAMemoizerIsNoEvidence() {
    assertDiffer(() -> new Ticket(new Job("FAILED", true)), () -> new Ticket(new Job(null, false)));
    assertDiffer(() -> new Ticket(new Job("done", false)), () -> new Ticket(new Job(null, false)));
    assertDiffer(() -> new Ticket(new Poller("a")), () -> new Ticket(new Poller("b")));
  }

  @Test
  void anIteratorAndASizeAreNoEvidence() {
    assertEqual(() -> new Batch<>(List.of(1), "full"), () -> new Batch<>(List.of(1), "full"));
    assertDiffer(() -> new Batch<>(List.of(1), "full"), () -> new Batch<>(List.of(1)));
    assertDiffer(() -> new Batch<>(List.of(), "full"), () -> new Batch<>(List.of()));
    assertDiffer(() -> new Batch<>(List.of(1, 2)), () -> new Batch<>(List.of(2, 1)));
  }

  @Test
  void aFieldThatUseResetsIsNoCache() {
    assertDiffer(() -> new Meter(0), () -> new Meter(5));
  }

  @Test
  void withoutEvidenceTheMessageNamesTheOption() {
    assertHas(
        "usingEquals(Ticket.class)",
        equalTo(new Ticket(new Job("FAILED", true)))
            .check(new Ticket(new Job(null, false)))
            .message());
  }

  @Test
  void aCachedHashInASetOfSetsChangesNoVerdict() {
    Supplier<Object> hashed =
        () ->
            List.of(
                new HashSet<>(List.of(new Cached("a"), new Cached("b"))),
                new HashSet<>(List.of(new Cached("c"), new Cached("d"))));
    Supplier<Object> fresh =
        () ->
            List.of(
                Set.of(new Cached("b"), new Cached("a")), Set.of(new Cached("c"), new Cached("d")));

    assertEqual(hashed::get, fresh::get);
    assertFalse(not(hashed.get()).check(fresh.get()).passed());
  }

  @Test
  void twoLocalesThatPrintAsNothingHaveTwoSnapshots() {
    assertNotEquals(
        SnapshotWriter.PLAIN.write(Locale.ROOT, 3).text(),
        SnapshotWriter.PLAIN.write(new Locale.Builder().setVariant("POSIX").build(), 3).text());
  }
}
