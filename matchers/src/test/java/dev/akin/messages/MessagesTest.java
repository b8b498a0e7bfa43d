package dev.akin.messages;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anyOf;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.arrayWith;
import static dev.akin.Matchers.containerWith;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.numberCloseTo;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.timeAfter;
import static dev.akin.Matchers.valueGreaterThan;
import static dev.akin.Matchers.valueLessThanOrEqualTo;
import static dev.akin.contract.Texts.assertHas;
import static dev.akin.contract.Texts.assertMessage;
import static dev.akin.contract.Texts.assertRefused;
import static dev.akin.contract.Texts.pathsOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import dev.akin.core.Result;
import java.math.BigDecimal;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whole messages, to be read as someone whose build just broke. */
class MessagesTest {
  static final class Account {
    final long id = 1;
    final String name;

    Account(String name) {
      this.name = name;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Account that && id == that.id;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(id);
    }
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
  }

  private static String noteOn(Object expected, Object actual) {
    return equalTo(expected).check(actual).mismatches().get(0).note();
  }

  @Test
  void twoPlaces() {
    assertMessage(
        """
        value differs in 2 places:

          lines[1].price
            expected: a number within 0.01 of 9.99
            but was:  10.49 (0.5 away)

          address.city
            expected: "Leeds"
            but was:  "Leeds\\u00a0" (ends in a no-break space)
        """,
        objectWith(
            "lines",
            List.of(anything(), objectWith("price", numberCloseTo(9.99, 0.01))),
            "address",
            objectWith("city", "Leeds")),
        Shop.order(1, "Leeds\u00a0", 10.49));
  }

  @Test
  void oneWrongPriceAmongAThousandOrders() {
    List<Shop.Order> actual = Shop.orders(1000);
    actual.set(617, Shop.order(617, "Leeds", 10.49));
    assertMessage(
        """
        value differs:

          [617].lines[1].price
            expected: 9.99
            but was:  10.49
            item:     the one with id: 617
        """,
        equalTo(Shop.orders(1000)),
        actual);
    Collections.reverse(actual);
    assertMessage(
        """
        value differs:

          [382].lines[1].price
            expected: 9.99
            but was:  10.49
            item:     the one with id: 617
        """,
        inAnyOrder(Shop.orders(1000)),
        actual);
  }

  @Test
  void oneItemInsertedBeforeTenThousand() {
    List<Integer> actual = upTo(10_000);
    actual.add(0, -1);
    assertMessage(
        """
        value differs:

          [0]
            unexpected: -1
            length:     10001 items, not 10000
            in:         [-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, ... 9978 more]
        """,
        equalTo(upTo(10_000)),
        actual);
  }

  @Test
  void oneItemDroppedAndAnotherAdded() {
    List<Integer> actual = upTo(10_000);
    actual.remove(10);
    actual.add(9000, -1);
    assertMessage(
        """
        value differs:
          missing:    10 at [10]
          unexpected: -1 at [9000]
          in:         [... 8999 before, 9000, -1, 9001, 9002, 9003, 9004, 9005, 9006, 9007, 9008, 9009, 9010, 9011, 9012, ... 987 more]
        """,
        equalTo(upTo(10_000)),
        actual);
  }

  @Test
  void aChangeAndADropAmongOrders() {
    List<Shop.Order> actual = Shop.orders(100);
    actual.set(70, Shop.order(70, "York", 9.99));
    actual.remove(3);
    assertEquals(List.of("[3]", "[69].address.city"), pathsOf(equalTo(Shop.orders(100)), actual));
  }

  @Test
  void aRunOfMissingOrExtraItemsIsOneDifference() {
    assertEquals(
        "[[2]: expected 5 items: 2, 3, 4, 5, 6 but was missing (2 items in all, not 7)]",
        equalTo(upTo(7)).check(upTo(2)).mismatches().toString());
    assertEquals(
        "[[1]: expected no such items but was 5 items: 1, 2, 3, 4, 5 (6 items in all, not 1)]",
        equalTo(upTo(1)).check(upTo(6)).mismatches().toString());
    assertEquals(List.of("[1]", "[2]", "[3]", "[4]"), pathsOf(equalTo(upTo(1)), upTo(5)));
  }

  @Test
  void anItemWithNoPartnerStandsBesideItsNearestMiss() {
    assertMessage(
        """
        value differs:

          [1].quantity
            expected: 3
            but was:  2
            note:     no item is an object with {sku: "TEA-1", quantity: 3}; this one is the nearest
        """,
        arrayWith(objectWith("sku", "TEA-1", "quantity", 3)),
        Shop.order(1).lines());
    assertMessage(
        """
        value differs:

          {...}.zip
            expected: "B"
            but was:  "C"
            note:     no item is equal to Address{city: "York", zip: "B"}; this one is the nearest
            item:     the one with city: "York"
        """,
        containerWith(new Shop.Address("York", "B")),
        new LinkedHashSet<>(
            List.of(
                "York",
                new Shop.Address("Hull", "B"),
                new Shop.Address("York", "C"),
                new Shop.Address("Bath", "B"))));
  }

  @Test
  void mapsWithOtherKeys() {
    assertMessage(
        """
        value differs in 2 places:

          ["env"]
            expected: "test"
            but was:  "prod"

          ["team"] differs: the key seems to be renamed
            expected: "team"
            but was:  "teem"
            value:    "web"
        """,
        equalTo(new TreeMap<>(Map.of("env", "test", "team", "web"))),
        new TreeMap<>(Map.of("env", "prod", "teem", "web")));
    assertMessage(
        """
        value differs in 3 places:

          {...}
            expected: 1
            but was:  2 (the key is 2001)

          {...}
            expected: 5
            but was:  missing (the key is 2002)

          {...}
            expected: no such entry
            but was:  5 (the key is 2003)
        """,
        equalTo(new TreeMap<>(Map.of(Year.of(2001), 1, Year.of(2002), 5))),
        Map.of(Year.of(2001), 2, Year.of(2003), 5));
  }

  @Test
  void valuesThatPrintAlikeShowWhatSeparatesThem() {
    assertEquals("a Long, not an Integer", noteOn(List.of(8), List.of(8L)));
    assertEquals(
        "the same number, with scale 2, not 1",
        noteOn(new BigDecimal("3.5"), new BigDecimal("3.50")));
    assertEquals("", noteOn(new BigDecimal("3.5"), new BigDecimal("3.6")));
    assertEquals("a Set, not a List", noteOn(List.of(), Set.of()));
    assertEquals("java.sql.Date, not java.util.Date", noteOn(Date.class, java.sql.Date.class));
    assertEquals(
        "another object: this Object has no equals, so identity decides",
        noteOn(new Object(), new Object()));
    assertEquals("has U+0430 in place of U+0061", noteOn("cat", "c\u0430t"));
    assertEquals("has the character U+0301", noteOn("cafes", "cafe\u0301s"));
    assertEquals("ends in a space", noteOn("a", "a "));
    assertEquals("lacks a zero-width space", noteOn("a\u200bb", "ab"));
    assertEquals(
        "first differs at line 2, column 2; has a carriage return", noteOn("a\nb\n", "a\nb\r\n"));
    assertEquals("", noteOn("a b", "abb"));
    assertEquals("", noteOn("cat", "кот"));
    assertEquals("the same text in another Unicode normal form", noteOn("caf\u00e9", "cafe\u0301"));
  }

  @Test
  void likelyMistakesAreNamed() {
    assertHas("use stringMatching", noteOn(Pattern.compile("a"), "a"));
    assertHas("use satisfying", noteOn((Predicate<String>) String::isEmpty, ""));
    assertHas(
        "use stringMatching", arrayWith(Pattern.compile("a")).check(List.of("a", "b")).message());
    assertHas("sides swapped", noteOn(1, anything()));
    assertEquals(
        "Account.equals sees no difference; to rely on it, use like(...).usingEquals(Account.class)",
        noteOn(List.of(new Account("a")), List.of(new Account("b"))));
  }

  @Test
  void aMessageIsBounded() {
    String many = equalTo(upTo(50)).check(Collections.nCopies(50, -1)).message();
    assertHas("differs in 50 places", many);
    assertTrue(
        many.endsWith("[19]\n    expected: 19\n    but was:  -1\n\n  ... and 30 more"), many);
    String wide =
        equalTo(Collections.nCopies(30, List.of("語".repeat(999))))
            .check(Collections.nCopies(30, "語".repeat(999)))
            .message();
    assertTrue(wide.getBytes(UTF_8).length <= 10_000 && wide.endsWith(" more"), wide);
  }

  @Test
  void aResultOfOnesOwn() {
    Result result =
        Result.fail("an even %d\u001b", 3)
            .withNote("odd")
            .withNote("small")
            .under("[\"a b\"]")
            .under("lines[1]");
    assertEquals(
        """
        value differs:

          lines[1]["a b"]
            expected: an even %d\\u001b
            but was:  3
            note:     odd
                      small""",
        result.message());
    assertTrue(Result.pass().withNote("unused").under("a").passed());
    assertRefused("malformed path", () -> result.under("a..b"));
  }

  @Test
  void textIsMadeOnlyWhenAskedFor() {
    AtomicInteger printed = new AtomicInteger();
    Object value =
        new Object() {
          @Override
          public String toString() {
            return "printed " + printed.incrementAndGet();
          }
        };
    Result result = anyOf(equalTo(1), a(String.class)).check(value);
    assertTrue(anyOf(equalTo(1), anything()).check(value).passed());
    assertEquals(0, printed.get());
    assertEquals(result.message(), result.message());
  }

  @Test
  void timesAndOptionalsPointToTheMatcherThatWasMeant() {
    ZonedDateTime paris = ZonedDateTime.parse("2027-03-28T15:00+02:00[Europe/Paris]");
    ZonedDateTime utc = ZonedDateTime.parse("2027-03-28T13:00Z");
    assertHas("the same instant in another zone", equalTo(utc).check(paris).message());
    assertHas(
        "the same instant in another zone",
        equalTo(utc.toOffsetDateTime()).check(paris.toOffsetDateTime()).message());
    assertHas("compareTo orders by zone too", valueLessThanOrEqualTo(utc).check(paris).message());
    assertHas("compareTo orders by zone too", valueGreaterThan(paris).check(utc).message());
    assertEquals("", valueGreaterThan(utc).check(utc).mismatches().get(0).note());
    assertEquals("", equalTo(utc).check(utc.plusHours(1)).mismatches().get(0).note());
    assertHas("a String, not a time; parse it first", timeAfter(utc).check("2028-01-01").message());
    assertHas("use nullish or defined", ofLength(1).check(Optional.empty()).message());
  }

  @Test
  void differencesPastThoseThatAreKeptStillCountInAnEnclosingMatcher() {
    assertHas(
        "differs in 10001 places",
        everyItem(0).describedAs("zeros").check(Collections.nCopies(10_001, 1)).message());
  }

  @Test
  void aResultPrintsAsItsMessageAndTheRootIsNamedAmongSeveralPlaces() {
    assertEquals("passed", anything().check(1).toString());
    assertHas(
        "(the value itself)",
        inAnyOrder(List.of(1, List.of(2))).check(List.of(List.of(3))).toString());
  }
}
