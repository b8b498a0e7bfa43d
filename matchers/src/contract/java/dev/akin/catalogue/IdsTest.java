package dev.akin.catalogue;

import static dev.akin.Matchers.like;
import static dev.akin.contract.Contract.contractOf;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.contract.Texts.assertUndecided;
import static dev.akin.contract.Verdicts.used;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.core.Result;
import dev.akin.core.Template;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IdsTest {
  record Line(long id, Long orderId, String sku) {}

  record Order(Long id, List<Line> lines) {}

  record Row(int id, int next) {}

  static final class Key {
    final String value;
    int hash;

    Key(String value) {
      this.value = value;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
      if (hash == 0) {
        hash = value.hashCode();
      }
      return hash;
    }
  }

  private static Order order(Long id, long first, long second, Long secondOwner) {
    return new Order(id, List.of(new Line(first, id, "TEA"), new Line(second, secondOwner, "JAM")));
  }

  @Test
  void idsMayBeAnyThatLineUp() {
    contractOf(
            () ->
                like(order(1L, 1, 2, 1L)).withIds("id", "lines[*].orderId").withIds("lines[*].id"))
        .accepts(order(7L, 30, 7, 7L), order(1L, 1, 2, 1L))
        .explains(
            order(7L, 3, 4, 9L),
            "lines[1].orderId: expected 7, as at id but was 9 (the sample has 1 in both places)")
        .explains(
            order(7L, 3, 3, 7L),
            "lines[1].id: expected another id than the one at lines[0].id but was 3, as there (the sample has 1 there and 2 here)")
        .explains(
            order(7L, 3, 4, null),
            "lines[1].orderId: expected an id of the kind of 1 but was null");
    contractOf(() -> like(order(1L, 2, 3, null)).withIds(long.class))
        .accepts(order(3L, 1, 2, null))
        .rejects(order(3L, 3, 2, null), order(3L, 1, 2, 3L));
  }

  @Test
  void oneIdAloneIsAnyOfItsClass() {
    contractOf(() -> like(Map.of("id", Optional.of(1))).withIds("id"))
        .accepts(Map.of("id", Optional.of(2)))
        .rejects(Map.of("id", Optional.of(2L)), Map.of("id", Optional.empty()), Map.of());
  }

  @Test
  void anIntMayPointAtALong() {
    contractOf(() -> like(List.of(1L, 1)).withIds("[*]"))
        .accepts(List.of(5L, 5))
        .rejects(List.of(5L, 6), List.of(5L, 5L));
  }

  @Test
  void anIdMayBeAnObjectOrAKey() {
    Template<List<Key>> twice = like(List.of(used(new Key("a")), new Key("a"))).withIds(Key.class);
    assertPasses(twice, List.of(new Key("b"), used(new Key("b"))));
    assertFalse(twice.matches(List.of(new Key("b"), new Key("c"))));
    contractOf(
            () ->
                like(Map.of(1L, new Line(1, null, "TEA"), 2L, new Line(2, null, "JAM")))
                    .withIds(Long.class))
        .accepts(Map.of(2L, new Line(2, null, "TEA"), 5L, new Line(5, null, "JAM")))
        .rejects(Map.of(1L, new Line(2, null, "TEA"), 2L, new Line(1, null, "JAM")));
  }

  /** Rings of these lengths, shuffled. */
  private static List<Row> rings(int firstId, int... lengths) {
    List<Row> rows = new ArrayList<>();
    for (int length : lengths) {
      int start = firstId + rows.size();
      IntStream.range(0, length)
          .forEach(i -> rows.add(new Row(start + i, start + (i + 1) % length)));
    }
    Collections.shuffle(rows, new Random(firstId));
    return rows;
  }

  private static Result check(List<Row> sample, List<Row> actual) {
    return like(sample).withIds("[*].id", "[*].next").ignoringOrder().check(actual);
  }

  @Test
  void lookAlikesArePairedSoThatTheirIdsLineUp() {
    assertTrue(check(rings(0, 10), rings(50, 10)).passed());
    assertTrue(check(rings(0, 60, 3, 3, 6), rings(100, 3, 6, 60, 3)).passed());
    assertHas("no other pairing", check(rings(0, 10), rings(50, 5, 5)).message());
    assertFalse(check(rings(0, 2, 2, 2, 2, 2), rings(50, 2, 2, 2, 4)).passed());
    assertFalse(
        check(rings(0, 1, 1, 1, 1, 1, 1, 1, 1, 2), rings(50, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1))
            .passed());
    List<Row> apart = IntStream.range(0, 20).mapToObj(i -> new Row(2 * i, 2 * i + 1)).toList();
    List<Row> touching =
        IntStream.range(0, 20).mapToObj(i -> new Row(2 * i, i == 7 ? 0 : 2 * i + 1)).toList();
    assertFalse(check(apart, touching).passed());
    assertFalse(check(touching, apart).passed());
  }

  @Test
  void idsAtFixedPlacesTellAnyNumberOfLookAlikesApart() {
    IntFunction<List<Object>> rows =
        first -> List.of(IntStream.range(first, first + 3000).boxed().toList(), rings(first, 3000));
    assertPasses(like(rows.apply(0)).withIds(int.class).ignoringOrder("[1]"), rows.apply(5000));
  }

  @Test
  void aSearchPastItsBudgetGivesNoVerdict() {
    assertUndecided("250,000 pairs", () -> check(rings(0, 600), rings(1000, 300, 300)));
  }

  @Test
  void whatReachesNoIdIsRefused() {
    assertRefused(
        "did you mean \"orderId\"", () -> like(order(1L, 1, 2, 1L)).withIds("lines[*].orderID"));
    assertRefused("no id at id", () -> like(order(null, 1, 2, 1L)).withIds("id"));
    assertRefused(
        "no id at lines[*].id", () -> like(new Order(1L, List.of())).withIds("lines[*].id"));
    assertRefused("write lines[*]", () -> like(order(1L, 1, 2, 1L)).withIds("lines"));
    assertRefused(
        "another call",
        () -> like(order(1L, 1, 2, 1L)).withIds("id").withIds("id", "lines[*].orderId"));
    assertRefused("no UUID", () -> like(order(1L, 1, 2, 1L)).withIds(UUID.class));
  }
}
