package dev.akin.equality;

import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.itemsOnly;
import static dev.akin.Matchers.noItem;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.oneOf;
import static dev.akin.Matchers.someItem;
import static dev.akin.contract.Samples.list;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Verdicts.used;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.contract.Cached;
import dev.akin.core.Matcher;
import dev.akin.internal.bridge.Checks;
import dev.akin.internal.guard.Shortcuts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A search among many items gives the verdicts and the warnings of one among few. */
class LargeSearchesTest {
  record Row(int id, BigDecimal price) {}

  static final class Entity {
    final int id;
    final String status;

    Entity(int id, String status) {
      this.id = id;
      this.status = status;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Entity that && id == that.id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  private static List<Matcher<?>> searchesFor(List<?> values) {
    Object[] all = values.toArray();
    return List.of(
        Checks.containingAll(values),
        Checks.containingNone(values),
        itemsOnly(all),
        everyItem(oneOf(all)),
        noItem(oneOf(all)),
        someItem(oneOf(all)));
  }

  @Test
  void theVerdictsAreThoseOfTryingEveryPair() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      int shift = List.of(0, 0, 1, 29, 30).get(seed % 5);
      List<Object> items =
          list(
              60,
              i ->
                  i % 3 == 0
                      ? (Object) new Row(i % 30, null)
                      : random.nextBoolean()
                          ? used(new Cached("n" + (i % 30)))
                          : new Cached("n" + (i % 30)));
      List<Object> wanted =
          list(
              60,
              i ->
                  ((i % 30) + shift) % 3 != 0
                      ? new Cached("n" + ((i % 30) + shift))
                      : random.nextBoolean()
                          ? objectWith("id", (i % 30) + shift)
                          : new Row((i % 30) + shift, null));
      for (Matcher<?> search : searchesFor(wanted)) {
        boolean verdict = search.matches(items);
        assertEquals(verdict, search.check(items).message().isEmpty());
        assertEquals(verdict, !not(search).check(items).passed());
        Shortcuts.without(() -> assertEquals(verdict, search.matches(items), search::description));
      }
    }
  }

  @Test
  void everyOffenderIsCounted() {
    List<Object> items = list(100, i -> new Row(i, null));
    List<Object> wanted = list(100, i -> new Row(i + 30, null));
    assertEquals(30, Checks.containingAll(wanted).check(items).mismatches().size());
    assertEquals(70, Checks.containingNone(wanted).check(items).mismatches().size());
    assertEquals(30, everyItem(oneOf(wanted.toArray())).check(items).mismatches().size());
  }

  private static void assertWarnsOfTheLast(
      String words, Object unwanted, IntFunction<Object> item) {
    List<Object> absent = list(100, i -> item.apply(i + 1000));
    assertPasses(Checks.containingNone(absent), list(100, item));
    absent.add(unwanted);
    assertHas(words, Checks.containingNone(absent).check(list(100, item)).warnings().toString());
    assertHas(words, noItem(oneOf(absent.toArray())).check(list(100, item)).warnings().toString());
  }

  @Test
  void aSlipAmongManyStillWarns() {
    assertWarnsOfTheLast("near miss", new Entity(77, "new"), i -> new Entity(i, "deleted"));
    assertWarnsOfTheLast(
        "near miss", new Row(77, new BigDecimal("1.0")), i -> new Row(i, BigDecimal.ONE));
    assertWarnsOfTheLast("a Long, not an Integer", 77, i -> (long) i);
    assertWarnsOfTheLast("no member", objectWith("idd", 1), i -> new Row(i, null));
  }

  @Test
  void soDoesASlipInAllOfThem() {
    List<Object> ids = list(100, i -> i);
    List<Object> longs = list(100, i -> (long) i);
    assertHas("not a Long", not(someItem(oneOf(longs.toArray()))).check(ids).warnings().toString());
    assertHas("not a Long", not(Checks.containingAll(longs)).check(ids).warnings().toString());
    assertPasses(not(someItem(oneOf(list(100, i -> i + 100).toArray()))), ids);
  }
}
