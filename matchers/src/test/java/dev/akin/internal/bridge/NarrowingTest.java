package dev.akin.internal.bridge;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.allOf;
import static dev.akin.Matchers.distinctItems;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.evenNumber;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.itemAt;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.nullish;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.someItem;
import static dev.akin.Matchers.sortedItems;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.contract.Shop.once;
import static dev.akin.contract.Shop.order;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertPasses;
import static dev.akin.contract.Texts.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Page;
import dev.akin.contract.Shop;
import dev.akin.contract.Shop.Item;
import dev.akin.contract.Shop.Order;
import dev.akin.core.Getter;
import dev.akin.core.Matcher;
import dev.akin.internal.chain.ChainValue;
import dev.akin.internal.chain.Failure;
import dev.akin.internal.chain.Narrowing;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The steps of a chain: what each goes on with, and how a failure after it names the place. */
class NarrowingTest {
  private static final Getter<Order, ?> LINES = Order::lines;
  private static final Getter<Item, ?> SKU = Item::sku;
  private static final Narrowing LAST = Narrowing.toItem("a last item", size -> size - 1);
  private final Page page = new Page();

  private static ChainValue after(Object value, Narrowing... steps) {
    ChainValue place = ChainValue.of(value);
    for (Narrowing step : steps) {
      ChainValue.Narrowed narrowed = place.toCheck().narrow(step);
      assertEquals("", narrowed.result().message());
      place = narrowed.part();
    }
    return place;
  }

  private static void assertGives(Object part, Object value, Narrowing... steps) {
    assertEquals(part, after(value, steps).value());
  }

  private void lacks(Object value, Narrowing step) {
    ChainValue.Narrowed narrowed = ChainValue.of(value).narrow(step);
    assertNull(narrowed.part());
    page.add(step.asMatcher().description(), narrowed.result().message());
  }

  private void failsAt(ChainValue place, String name, Matcher<?> matcher) {
    page.add(matcher.description(), Failure.at(place, name, place.check(matcher), false).message());
  }

  @Test
  void toAPart() {
    assertGives("Leeds", order(1), Narrowing.toPath("address.city"));
    assertGives(List.of("MUG-2", "TEA-1"), order(1), Narrowing.toPath("lines[*].sku"));
    assertGives("TEA-1", order(1), Narrowing.toGetter(LINES), LAST, Narrowing.toGetter(SKU));
    assertGives(
        List.of("MUG-2", "TEA-1"),
        order(1),
        Narrowing.toItemsOf(LINES),
        Narrowing.toMemberOfEach(SKU));
    assertGives(List.of(2, 4), List.of(1, 2, 3, 4), Narrowing.toItemsThatMeet(evenNumber()));
    assertGives('a', "ab", Narrowing.toNth(0));
    assertGives(2, new int[] {1, 2}, Narrowing.toNth(1));
    assertGives(1, 1, Narrowing.toType(int.class));
    assertGives(
        Arrays.asList("a1", "1", null), "xa1", Narrowing.toGroups(Pattern.compile("a(\\d)(b)?")));
    assertGives(3, "abc", Narrowing.toMember("size()", "", text -> text.toString().length()));
    assertRefused("index is negative", () -> Narrowing.toNth(-1));
  }

  @Test
  void toWhatASearchFinds() {
    List<Object> inner = List.of(2);
    List<Object> outer = List.of(1, inner);
    assertGives(List.of(outer, inner), outer, Narrowing.toHits(List.of(a(List.class))));
    assertGives(List.of(inner), outer, Narrowing.toHits(List.of(a(List.class), a(List.class))));
    assertGives(List.of(1, 2), outer, Narrowing.toHits(List.of(a(List.class), a(Integer.class))));
    assertRefused("at least one filter", () -> Narrowing.toHits(List.of()));
  }

  @Test
  void toAnotherForm() {
    assertGives("[1, 2]", new int[] {1, 2}, Narrowing.toText());
    assertGives("[a]", List.of("a"), Narrowing.toText());
    assertGives("é", "é".getBytes(UTF_8), Narrowing.toUtf8());
    assertGives("a", new char[] {'a'}, Narrowing.toUtf8());
    assertGives(1.5, " 1.5 ", Narrowing.toNumber());
    assertGives(2L, 2L, Narrowing.toNumber());
    assertGives(true, " TRUE ", Narrowing.toBoolean());
    assertGives(false, false, Narrowing.toBoolean());
    assertGives(true, new AtomicBoolean(true), Narrowing.toBoolean());
    assertGives(Arrays.asList(1, null), new Integer[] {1, null}, Narrowing.toList(int.class));
  }

  @Test
  void aChainReadsAnIterableOnce() {
    ChainValue place = ChainValue.of(once(1, 2)).toCheck();
    assertTrue(place.check(someItem(2)).passed());
    assertTrue(place.asRoot().toCheck().check(someItem(1)).passed());
    assertEquals(
        2,
        place
            .narrow(Narrowing.toType(Iterable.class))
            .part()
            .toCheck()
            .narrow(LAST)
            .part()
            .value());
    for (Object reusable : List.of(1, "a", List.of(), order(1))) {
      ChainValue plain = ChainValue.of(reusable);
      assertSame(plain, plain.toCheck());
    }
  }

  @Test
  void aSearchInASpeltOutArrayWarnsOnlyWhereItPassesByDefault() {
    for (Object array : List.of(new byte[] {'a'}, new char[] {'a', 'b'})) {
      ChainValue text = after(array, Narrowing.toText());
      assertHas("write asUtf8", text.check(not(stringMatching("ab"))).warnings().toString());
      assertHas(
          "write asUtf8", text.check(Checks.containingNone(List.of("ab"))).warnings().toString());
      assertEquals(List.of(), text.check(Checks.containingAll(List.of("["))).warnings());
      assertEquals(List.of(), after(array, Narrowing.toUtf8()).check(not("x")).warnings());
    }
    assertEquals(List.of(), after(new int[1], Narrowing.toText()).check(not("x")).warnings());
  }

  @Test
  void aValueWithoutThePart() throws IOException {
    lacks(null, LAST);
    lacks("", LAST);
    lacks(List.of(1), Narrowing.toNth(1));
    lacks(1, Narrowing.toNth(0));
    lacks(null, Narrowing.toType(String.class));
    lacks(1L, Narrowing.toType(int.class));
    lacks("b", Narrowing.toGroups(Pattern.compile("a")));
    lacks(1, Narrowing.toGroups(Pattern.compile("a")));
    lacks(List.of(1), Narrowing.toHits(List.of(2)));
    lacks(List.of(1), Narrowing.toHits(List.of(1, 2)));
    lacks("a", Narrowing.toUtf8());
    lacks(new byte[] {'a', -1}, Narrowing.toUtf8());
    lacks("one", Narrowing.toNumber());
    lacks('1', Narrowing.toNumber());
    lacks("yes", Narrowing.toBoolean());
    lacks(1, Narrowing.toBoolean());
    lacks(List.of("a", 1), Narrowing.toList(String.class));
    lacks(1, Narrowing.toList(Object.class));
    lacks(1, Narrowing.toMemberOfEach(SKU));
    lacks(1, Narrowing.toItemsThatMeet(evenNumber()));
    lacks(Arrays.asList(new Item("a", 1, 1), null), Narrowing.toMemberOfEach(SKU));
    lacks(new Item("a", 1, 1), Narrowing.toItemsOf(SKU));
    lacks(
        1,
        Narrowing.toMember(
            "size()",
            "a value with a size",
            value -> {
              throw Narrowing.absent("it has none");
            }));
    page.warns(not(LAST.asMatcher()), 1);
    page.warns(Narrowing.toItemsThatMeet(evenNumber()).asMatcher(), List.of("a"));
    assertPasses(Narrowing.toItemsThatMeet(evenNumber()).asMatcher(), List.of("a", 2));
    assertPasses(not(LAST.asMatcher()), List.of());
    page.assertAsIn("narrowing.txt");
  }

  @Test
  void aFailureNamesTheWholeWay() throws IOException {
    ChainValue lines = after(order(1), Narrowing.toItemsOf(LINES));
    ChainValue skus = after(order(1), Narrowing.toItemsOf(LINES), Narrowing.toMemberOfEach(SKU));
    ChainValue dear =
        after(
            order(1),
            Narrowing.toItemsOf(LINES),
            Narrowing.toItemsThatMeet(objectWith("quantity", 2)));
    failsAt(ChainValue.of(1), null, equalTo(2));
    failsAt(ChainValue.of(order(1)), "order", objectWith("id", 2L));
    failsAt(lines, "order", itemAt(1, objectWith("quantity", 3)));
    failsAt(lines.asRoot(), "basket", ofLength(1));
    failsAt(lines.holding("a view"), null, equalTo("b"));
    failsAt(skus, "order", everyItem("MUG-2"));
    failsAt(skus, null, ofLength(1));
    failsAt(skus, null, equalTo(List.of("MUG-2", "TEA-1", "POT-3")));
    failsAt(dear, null, everyItem(objectWith("sku", "MUG-2")));
    failsAt(after(Set.of("a"), LAST), null, equalTo("b"));
    failsAt(ChainValue.of(Calls.futureEnd(1, null)), null, nullish());
    failsAt(ChainValue.of(Calls.history(List.of(), false, List.of(), false)), null, Calls.called());
    Getter<Item, ?> broken =
        item -> {
          throw new IllegalStateException("no price");
        };
    page.undecided(() -> lines.narrow(Narrowing.toMemberOfEach(broken)));
    page.assertAsIn("places.txt");
  }

  @Test
  void aFailureHasTwoSidesAndTheErrorThatItIsAbout() {
    ChainValue number = ChainValue.of(1);
    Failure failure = Failure.at(number, null, number.check(equalTo(2)), false);
    assertEquals(new Failure(failure.message(), "2", "1", null), failure);
    IOException error = new IOException();
    ChainValue call = ChainValue.of(Calls.callEnd(null, error));
    assertSame(error, Failure.at(call, null, call.check(nullish()), false).cause());
  }

  @Test
  void theNearestMissHasTheRightFormThenFewDifferencesThenMuchInCommon() {
    Matcher<?> matcher = equalTo(new Shop.Address("Leeds", "LS1"));
    List<Object> nearestFirst =
        List.of(
            new Shop.Address("Leads", "LS1"),
            new Shop.Address("York", "LS1"),
            new Shop.Address("Leads", "LS2"),
            "Leeds");
    assertPasses(
        allOf(sortedItems(), distinctItems()),
        nearestFirst.stream().map(value -> Failure.distance(matcher.check(value))).toList());
  }
}
