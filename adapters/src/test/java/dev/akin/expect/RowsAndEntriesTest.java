package dev.akin.expect;

import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.positiveNumber;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.expect.Expect.expect;
import static dev.akin.support.Failing.assertFailsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RowsAndEntriesTest {
  record Line(String sku, Integer count, List<String> tags) {}

  private final List<Line> lines =
      List.of(new Line("TEA", 1, List.of("hot", "new")), new Line("JAM", null, List.of("old")));

  @Test
  void rowsNameTheirColumns() {
    expect(lines)
        .extracting(Line::sku, Line::count)
        .toContainInAnyOrder(Arrays.asList("JAM", null), List.of("TEA", positiveNumber()));
    assertFailsWith(
        "lines[0].count expected: 2 but was: 1",
        () -> expect(lines).extracting(Line::sku, Line::count).toContain(List.of("TEA", 2)));
    assertFailsWith(
        "lines[1].tags[0] expected",
        () ->
            expect(lines)
                .filtering(line -> line.count() == null)
                .extracting(Line::sku, line -> 0, Line::tags)
                .toContainExactly(List.of("JAM", 0, List.of("new"))));
  }

  @Test
  void columnsKeepTheirNamesThroughLaterSteps() {
    assertFailsWith(
        "lines[0].count expected",
        () ->
            expect(lines)
                .extracting(Line::sku, Line::count)
                .toHaveFirst()
                .toEqual(List.of("TEA", 2)));
    assertFailsWith(
        "lines[1].sku expected",
        () ->
            expect(lines)
                .extracting(Line::sku, Line::tags)
                .filtering(row -> row.contains("JAM"))
                .toContainExactly(List.of("HAM", anything())));
  }

  @Test
  void oneOfAKeysSeveralValuesIsNoSilentAbsence() {
    assertUndecided(
        "several values",
        () ->
            expect(com.google.common.collect.ImmutableListMultimap.of("k", 1))
                .toContainNone(Map.entry("k", 1)));
    assertUndecided(
        "pairs of a library's own",
        () -> expect(io.vavr.collection.HashMap.of("k", 1)).toContainNone(Map.entry("k", 1)));
    expect(Map.of("k", List.of(1))).not().toHaveEntry("k", 2).not().toHaveEntry("k", List.of(2));
    expect(Map.of()).toContainInAnyOrder();
  }

  @Test
  void flattenedItemsKeepTheirPaths() {
    expect(lines).flatExtracting(Line::tags).toContainExactly("hot", "new", "old");
    assertFailsWith(
        "lines[1].tags[0] expected",
        () -> expect(lines).flatExtracting(Line::tags).toContainExactly("hot", "new", "odd"));
    assertFailsWith(
        "null",
        () -> expect(List.of(new Line("", 1, null))).flatExtracting(Line::tags).toBeEmpty());
  }

  @Test
  void membersAndBlocks() {
    expect(lines)
        .toAnyPass(line -> assertEquals("JAM", line.sku()))
        .not()
        .toAnyPass(line -> assertEquals("HAM", line.sku()));
    expect(lines.get(0))
        .toHave(Line::sku, "TEA")
        .toHave(Line::count, positiveNumber())
        .not()
        .toHave(Line::sku, "JAM");
    assertFailsWith("count expected: 2", () -> expect(lines.get(0)).toHave(Line::count, 2));
    assertFailsWith("message", () -> expect(new Error("cannot save now")).toHaveMessage("save"));
  }

  @Test
  void aMapIsSearchedByItsEntries() {
    Map<String, Integer> stock = Map.of("tea", 1, "jam", 2);
    expect(stock)
        .toContain(Map.entry("tea", 1))
        .toContainAll(Map.entry("jam", positiveNumber()))
        .toContainNone(Map.entry("tea", 2), Map.entry("ham", 1))
        .toContainInAnyOrder(org.assertj.core.api.Assertions.entry("jam", 2), Map.entry("tea", 1))
        .not()
        .toContainInAnyOrder(Map.entry("tea", 1), Map.entry("tea", 1), Map.entry("jam", 2));
    expect(Map.of("tea", 1.0)).using(it -> it.withTolerance(1)).toContain(Map.entry("tea", 1.5));
    assertFailsWith(
        "[\"tea\"] expected: 3 but was: 1", () -> expect(stock).toContain(Map.entry("tea", 3)));
    assertFailsWith("jam", () -> expect(stock).toContainInAnyOrder(Map.entry("tea", 1)));
    assertFailsWith("tea", () -> expect(stock).toContainNone(Map.entry("tea", 1)));
    assertUndecided("toHaveKey", () -> expect(stock).not().toContain("tea"));
  }
}
