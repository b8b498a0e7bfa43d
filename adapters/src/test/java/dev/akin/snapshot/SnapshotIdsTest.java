package dev.akin.snapshot;

import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.contract.Texts.stored;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFailsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.CheckException;
import dev.akin.internal.snapshottext.SnapshotWriter;
import dev.akin.support.SnapshotFolder;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SnapshotIdsTest {
  @RegisterExtension final SnapshotFolder snapshots = new SnapshotFolder();

  record Row(long id, Long next, String name) {}

  private static final SnapshotWriter LONGS = SnapshotWriter.PLAIN.withIds(Long.class);

  private Snapshot reply() {
    return Snapshot.of(TestContext.of(getClass(), "reply"))
        .asJson()
        .withIds("id", "lines[*].order")
        .withIds("lines[*].id");
  }

  @Test
  void theFileShowsWhatPointsAtWhat() throws IOException {
    expect("{\"id\": 1, \"lines\": [{\"id\": 1, \"order\": 1}]}").toMatchSnapshot(reply());
    assertHas(
        "{ \"id\": \"<id 1>\", \"lines\": [ { \"id\": \"<id 2>\", \"order\": \"<id 1>\" } ] }",
        snapshots.textOf(getClass()).replaceAll("\\s+", " "));
    expect("{\"id\": \"a\", \"lines\": [{\"id\": 5, \"order\": \"a\"}]}").toMatchSnapshot(reply());
    assertFailsWith(
        "lines[0].order",
        () ->
            expect("{\"id\": 7, \"lines\": [{\"id\": 5, \"order\": 8}]}").toMatchSnapshot(reply()));
    assertFailsWith(
        "reaches no id", () -> expect("{\"id\": 7, \"lines\": []}").toMatchSnapshot(reply()));
  }

  @Test
  void keysAndOptionalsHoldIdsAndANullStaysANull() {
    assertEquals(
        "[ { <id 1>: Row{ id: <id 1> next: null name: \"a\" } } Optional[ <id 2> ] ]",
        stored(LONGS, List.of(Map.of(9L, new Row(9, null, "a")), Optional.of(3L))));
    assertEquals("[ \"\\u0000\" <id 1> ]", stored(LONGS, List.of("\0", 1L)));
  }

  /** Rows in a set that point at each other at random, under ids that a seed chooses. */
  private static String textOf(int form, int naming) {
    Random links = new Random(form * 7919L);
    List<Long> ids = new Random(naming).longs(6).boxed().toList();
    Set<Row> rows = new HashSet<>();
    ids.forEach(
        id ->
            rows.add(
                new Row(
                    id,
                    links.nextInt(3) == 0 ? null : ids.get(links.nextInt(6)),
                    "row " + links.nextInt(2))));
    try {
      return stored(LONGS, rows);
    } catch (CheckException open) {
      return "refused";
    }
  }

  @Test
  void theTextNeverDependsOnTheValuesOfTheIds() {
    int refused = 0;
    for (int form = 0; form < 400; form++) {
      for (int naming = 1; naming < 5; naming++) {
        assertEquals(textOf(form, 0), textOf(form, naming), "form " + form);
      }
      refused += textOf(form, 0).equals("refused") ? 1 : 0;
    }
    assertTrue(refused < 40, refused + " were refused");
  }

  @Test
  void lookAlikesThatLeaveTheNumbersOpenAreRefused() {
    assertEquals("set { <id 1> <id 2> }", stored(LONGS, Set.of(8L, 3L)));
    assertUndecided(
        "look alike",
        () -> stored(LONGS, Set.of(new Row(1, 2L, ""), new Row(2, 3L, ""), new Row(3, 1L, ""))));
  }
}
