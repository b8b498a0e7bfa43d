package dev.akin.messages;

import static dev.akin.Matchers.a;
import static dev.akin.Matchers.anything;
import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.errorWith;
import static dev.akin.Matchers.inAnyOrder;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.mapWith;
import static dev.akin.Matchers.not;
import static dev.akin.Matchers.ofLength;
import static dev.akin.Matchers.satisfying;
import static dev.akin.Matchers.someItem;
import static dev.akin.Matchers.sortedItems;
import static dev.akin.Matchers.stringContainingInOrder;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.Matchers.stringMatchingWhole;
import static dev.akin.Matchers.stringStartingWith;
import static dev.akin.contract.Samples.list;
import static dev.akin.contract.Texts.assertPasses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.akin.contract.Page;
import dev.akin.contract.Shop;
import dev.akin.internal.chain.ChainValue;
import dev.akin.internal.chain.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whole messages that open with a diagnosis, or point at a near miss. */
class DiagnosesTest {
  private final Page page = new Page();

  private void differ(Object expected, Object actual) {
    page.fails(equalTo(expected), actual);
  }

  private static String numbered(int lines) {
    return IntStream.rangeClosed(1, lines)
        .mapToObj(n -> "line " + n + "\n")
        .collect(Collectors.joining());
  }

  private static byte[] bytes(int length, int... changed) {
    byte[] bytes = new byte[length];
    Arrays.stream(changed).forEach(at -> bytes[at] = -1);
    return bytes;
  }

  private static <E extends Throwable> E thrownInACart(E error) {
    error.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("java.util.List", "of", "List.java", 1),
          new StackTraceElement("shop.Cart", "save", "Cart.java", 7)
        });
    return error;
  }

  @Test
  void text() throws IOException {
    differ("a\nb\n", "a\r\nb\r\n");
    differ("a\rb\nc", "a\nb\nc");
    differ("a\nb\n", "a\r\nc\r\n");
    differ("a\r\nb", "a");
    differ("a", "a\r\nb");
    differ("a\nb", "a\nb\n");
    differ("a\nb\n", "a\nb");
    differ("tea pot", "tea");
    differ("tea", "tea pot");
    differ("tea", "tea's");
    differ("", "tea");
    differ("tea ", "tea");
    differ("a b", "ab");
    differ("a\tb", "ab");
    differ(
        numbered(12),
        numbered(12)
            .replace("line 3\n", "line three\n")
            .replace("line 10\nline 11", "line 10 \nline 1l"));
    differ("a\n" + "long ".repeat(14) + "one", "a\n" + "long ".repeat(14) + "two");
    differ(numbered(12), "line 1\n");
    page.assertAsIn("text.txt");
  }

  @Test
  void searchesInText() throws IOException {
    String log = numbered(3) + "user=mara, password=example\n" + numbered(2);
    String letter = "Your parcel has been dispatched today.";
    page.fails(not(stringMatching("password")), log);
    page.fails(not(stringMatching(Pattern.compile("user=\\w+"))), log);
    page.fails(not(stringContainingInOrder("parcel", "today")), letter);
    page.fails(not(stringStartingWith("Your")), letter);
    page.fails(not(stringMatchingWhole(Pattern.compile("Y.*"))), letter);
    page.fails(stringMatching("parcel has been despatched"), letter);
    page.fails(stringMatching("the parcel has been dispatched"), letter);
    page.fails(stringMatching("Your order is still in the warehouse"), letter);
    page.fails(stringMatching("parcels"), letter);
    page.fails(stringMatching("user=tom"), log + " ".repeat(10));
    page.fails(stringMatching("a\nb"), "a\r\nb");
    page.warns(not(stringMatching("order \\d+")), "order 12");
    assertPasses(not(stringMatching("order \\d+")), "order x");
    assertPasses(not(stringMatching("(.*")), "order x");
    assertPasses(not(stringMatching(".*.*.*.*.*.*.*.*.*.*x")), "a".repeat(60));
    page.assertAsIn("searches.txt");
  }

  @Test
  void bytes() throws IOException {
    differ(bytes(130), bytes(130, 101, 103, 129));
    differ(bytes(64), bytes(64, 0, 63));
    differ(bytes(16), bytes(17));
    differ(
        "HTTP/1.1 200 OK\r\n~\u007f".getBytes(UTF_8), "HTTP/1.1 201 OK\r\n~\u007f".getBytes(UTF_8));
    differ(new byte[] {'a', 'b', 0}, new byte[3]);
    differ(new byte[] {0, 0, 0}, new byte[] {'a', 0, 0});
    differ("héllo".getBytes(UTF_8), "héllo".getBytes(StandardCharsets.ISO_8859_1));
    differ("hi".getBytes(StandardCharsets.UTF_16LE), "hi".getBytes(UTF_8));
    page.assertAsIn("bytes.txt");
  }

  @Test
  void collections() throws IOException {
    differ(List.of(1, 2, 3), List.of(3, 2, 1));
    differ(List.of(1, 2), List.of(2, 1));
    differ(List.of(1, 2, 3, 4, 5, 6), List.of(1, 2, 3, 5, 4, 6));
    differ(
        List.of(List.of(1), List.of(2), List.of(3)), List.of(List.of(2), List.of(1), List.of(3)));
    differ(List.of("new", "sale"), List.of("new", "sale", "new"));
    differ(new PriorityQueue<>(List.of(1)), new PriorityQueue<>(List.of(1, 1)));
    differ(list(30, i -> i), List.of());
    page.fails(inAnyOrder(List.of(1L, 7, 2L)), new int[] {1, 2, 3});
    page.fails(
        someItem("mara@example.org"),
        list(12, n -> n == 7 ? "mara@example.org " : "user" + n + "@example.org"));
    page.fails(someItem("mara@example.org"), list(12, n -> "user" + n + "@example.org"));
    page.fails(someItem(110L), list(120, n -> n));
    page.fails(someItem(DayOfWeek.MONDAY), List.of("MONDAY"));
    page.fails(ofLength(199), list(200, n -> n));
    page.fails(sortedItems(), new HashSet<>(List.of(1, 16)));
    page.fails(sortedItems(), List.of(1, "a"));
    page.fails(like(List.of(2, 1)).ignoringExtraItems(), List.of(1, 2, 3));
    page.fails(like(List.of(9)).ignoringExtraItems(), List.of());
    page.fails(
        like(List.of(new Shop.Address("York", "YO1"))).ignoringExtraItems(),
        List.of(new Shop.Address("York", "YO2"), new Shop.Address("Hull", "HU1")));
    page.assertAsIn("collections.txt");
  }

  @Test
  void keys() throws IOException {
    Map<Object, Object> headers = new TreeMap<>(Map.of("Content-typ", "text", "Accept", "text"));
    differ(Map.of("owner", "Mara"), Map.of("holder", "Mara"));
    differ(Map.of("active", true), Map.of("deleted", true));
    differ(Map.of("count", 0), Map.of("retries", 0));
    differ(Map.of("active", true), Map.of("isActive", true));
    differ(Map.of(1, "Ada"), Map.of(1L, "Ada"));
    differ(Map.of(1, "Ada"), Map.of(2, "Ada"));
    page.fails(mapWith("Content-Type", anything()), headers);
    page.fails(mapWith("Expect", anything()), headers);
    page.fails(mapWith(1, anything()), Map.of(1L, "Ada"));
    page.fails(not(mapWith("Content-typ", "text")), headers);
    page.assertAsIn("keys.txt");
  }

  @Test
  void valuesThatLookAlike() throws IOException {
    Instant saved = Instant.parse("2026-01-01T10:00:00.123Z");
    differ(saved.plusNanos(456_789), saved.plusNanos(456_000));
    differ(saved, saved.plusNanos(456_789));
    differ(saved, saved.plusMillis(1));
    differ(LocalDate.EPOCH, LocalDate.EPOCH.plusDays(1));
    differ(saved.atOffset(ZoneOffset.UTC), saved.atOffset(ZoneOffset.ofHours(1)));
    differ(saved.atZone(ZoneOffset.UTC), saved.atZone(ZoneOffset.ofHours(1)));
    differ(new BigDecimal("1.0"), new BigDecimal("1.00"));
    differ(Date.class, java.sql.Date.class);
    differ(1, equalTo(1));
    page.fails(a(java.sql.Date.class), Date.from(Instant.EPOCH));
    page.fails(satisfying("short", (String text) -> text.length() < 9), null);
    page.assertAsIn("look-alikes.txt");
  }

  @Test
  void errors() throws IOException {
    Throwable error =
        thrownInACart(
            new IllegalStateException(
                "could not save",
                new UncheckedIOException("no write", new IOException("disk\nfull"))));
    page.fails(errorWith(IllegalArgumentException.class), error);
    page.fails(errorWith(IOException.class), error);
    page.fails(errorWith(IllegalStateException.class, "disk"), error);
    page.fails(errorWith(IllegalStateException.class, "network"), error);
    page.assertAsIn("errors.txt");
  }

  @Test
  void anIdesDiffOfLongTextsHasWhatIsNearTheFirstDifference() {
    ChainValue place = ChainValue.of("a".repeat(15_000) + "X" + "b".repeat(15_000));
    Failure failure =
        Failure.at(place, null, place.check(equalTo("a".repeat(15_000) + "b")), false);
    assertEquals("...\"" + "a".repeat(1000) + "b\"", failure.expected());
    assertEquals("...\"" + "a".repeat(1000) + "X" + "b".repeat(1999) + "\"...", failure.actual());
  }
}
