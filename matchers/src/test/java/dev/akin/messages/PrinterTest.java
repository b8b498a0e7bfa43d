package dev.akin.messages;

import static dev.akin.contract.Samples.nest;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.akin.contract.Shop;
import dev.akin.core.CheckException;
import dev.akin.core.Printer;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings({
  "FloatingPointLiteralPrecision",
  "UnnecessaryStringBuilder"
}) // odd values are what is under test
class PrinterTest {
  @Test
  @SuppressWarnings("JavaUtilDate")
  void eachKind() {
    assertEquals(
        "[null, 1, 2.0E23, 0.001, 1.0E-4, 1.0E7, 100.0, -0.0, 0.1, NaN, '\\'', MONDAY, String.class]",
        Printer.print(
            Arrays.asList(
                null,
                1L,
                2e23,
                0.001,
                0.0001,
                1e7,
                100.0,
                -0.0,
                0.1f,
                Double.NaN,
                '\'',
                DayOfWeek.MONDAY,
                String.class)));
    assertEquals(
        "[[1, 2], {\"a\", \"b\", \"c\"}, {1: [], 2: []}, {3, 1}]",
        Printer.print(
            List.of(
                new short[] {1, 2},
                Set.of("c", "a", "b"),
                Map.of(2, List.of(), 1, List.of()),
                new LinkedHashSet<>(List.of(3, 1)))));
    assertEquals(
        "[Optional[1], an empty Optional, AtomicReference[null], Entry{key: 1, value: 2}, \"b\", /a/ with flags 2]",
        Printer.print(
            List.of(
                Optional.of(1),
                Optional.empty(),
                new AtomicReference<>(),
                Map.entry(1, 2),
                new StringBuilder("b"),
                Pattern.compile("a", Pattern.CASE_INSENSITIVE))));
    assertEquals(
        "IOException{message: \"a\", cause: Error{message: null}}",
        Printer.print(new IOException("a", new Error())));
    assertEquals(
        "[1970-01-01T00:00:00Z, 2020-02-03, 04:05:06, 2020-01-01T00:00+09:00[Asia/Tokyo], <Object>, <Runnable>]",
        Printer.print(
            List.of(
                new Date(0),
                java.sql.Date.valueOf("2020-02-03"),
                java.sql.Time.valueOf("04:05:06"),
                GregorianCalendar.from(ZonedDateTime.parse("2020-01-01T00:00+09:00[Asia/Tokyo]")),
                new Object(),
                (Runnable) () -> {})));
  }

  @Test
  void whatCannotBeSeenIsEscaped() {
    assertEquals(
        "\"\\\"\\\\ \\n\\r\\t\\u001b\\u007f\\u00a0¡\\u202e\\ud800 é😀\"",
        Printer.print("\"\\ \n\r\t\u001b\u007f\u00a0¡\u202e\ud800 é😀"));
  }

  @Test
  void aToStringThatThrowsIsSurvived() {
    Object faulty =
        new Object() {
          @Override
          public String toString() {
            throw new IllegalStateException();
          }
        };
    assertEquals(
        "[1, <Object, which threw IllegalStateException when printed>, 2]",
        Printer.print(List.of(1, faulty, 2)));
  }

  @Test
  void printingCostsWhatIsShown() {
    AtomicInteger read = new AtomicInteger();
    List<Integer> huge =
        new AbstractList<>() {
          @Override
          public Integer get(int index) {
            read.incrementAndGet();
            return 1000;
          }

          @Override
          public int size() {
            return 1_000_000_000;
          }
        };
    assertEquals("[" + "1000, ".repeat(40) + "... 999999960 more]", Printer.print(huge));
    assertEquals(40, read.get());
    assertEquals(
        "\"x" + "😀".repeat(79) + "\"...\"" + "😀".repeat(40) + "\" (2001 characters)",
        Printer.print("x" + "😀".repeat(1000)));
  }

  @Test
  void whatWasWrittenBeforeAnErrorIsTakenBack() {
    List<Object> faulty =
        new AbstractList<>() {
          @Override
          public Object get(int index) {
            throw new CheckException("unreadable", new IOException());
          }

          @Override
          public int size() {
            return 1;
          }
        };
    assertEquals("<AbstractList, which threw IOException when printed>", Printer.print(faulty));
  }

  @Test
  void aLargeMapCountsTheRestAndADeepValueStopsAtTwentyFourLevels() {
    Map<Integer, Integer> map = new TreeMap<>();
    IntStream.range(1000, 1100).forEach(key -> map.put(key, key));
    assertTrue(Printer.print(map).endsWith("1019: 1019, ... 80 more}"));
    Object deep = nest(30, 1, List::of);
    assertEquals("[".repeat(24) + "..." + "]".repeat(24), Printer.print(deep));
  }

  @Test
  void aLinkToALargeParentLeavesRoomForAnObjectsOwnMembers() {
    record Charge(Shop.Order booking, String code, Shop.Item price) {}
    Charge charge = new Charge(Shop.order(1), "ROOM", new Shop.Item("A", 1, 2.5));
    String text =
        "Charge{booking: Order{id: 1, placed: 2023-11-14T22:13:20Z, address: Address{city: \"Leeds\", zip: \"LS1\"}, lines: [Item{sku: \"MUG-2\", quantity: 1, price: 6.5}, Item{sku: \"TEA-1\", quantity: 2, ...}], ...}, code: \"ROOM\", price: Item{sku: \"A\", quantity: 1, price: 2.5}}";
    assertEquals(text, Printer.print(charge));
    assertEquals("[" + text + ", ... 1 more]", Printer.print(List.of(charge, charge)));
    record Note(String text, int page) {}
    assertEquals(
        "Note{text: \""
            + "a".repeat(147)
            + "\"...\""
            + "a".repeat(73)
            + "\" (300 characters), page: 1}",
        Printer.print(new Note("a".repeat(300), 1)));
  }
}
