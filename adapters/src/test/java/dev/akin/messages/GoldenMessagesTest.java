package dev.akin.messages;

import static dev.akin.Matchers.anyOf;
import static dev.akin.Matchers.everyItem;
import static dev.akin.Matchers.like;
import static dev.akin.Matchers.nullish;
import static dev.akin.Matchers.numberGreaterThan;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.satisfying;
import static dev.akin.expect.Expect.expect;
import static dev.akin.hamcrest.AkinAssert.assertThat;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static dev.akin.mock.Mocks.mockFn;
import static dev.akin.mockito.MockitoAdapter.matching;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import dev.akin.contract.Page;
import dev.akin.mock.MockFn;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Whole messages, as users of the adapters see them. */
class GoldenMessagesTest {
  record Account(String name, boolean isActive) {}

  record Parcel(String id, String city, int grams) {}

  interface Mailer {
    void send(Parcel parcel);
  }

  private final Page page = new Page();

  private void show(String title, Executable check) {
    page.add(
        title,
        assertThrows(Throwable.class, check)
            .getMessage()
            .replaceAll("(?m)^-> at .*", "-> at LINE")
            .replaceAll("\\.java:\\d+", ".java:LINE"));
  }

  private static String numbered(int lines) {
    return IntStream.rangeClosed(1, lines)
        .mapToObj(n -> "Line " + n + " of the document\n")
        .collect(Collectors.joining());
  }

  private static List<Parcel> parcels(int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> new Parcel("P-" + (1000 + n), "Leeds", 500))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Test
  void text() throws IOException {
    String log = numbered(40) + "Login form: user=mara, password=example\n" + numbered(3);
    show("a negated search shows its hit", () -> expect(log).not().toContain("password"));
    show(
        "so does a negated pattern", () -> expect(log).not().toMatch(Pattern.compile("user=\\w+")));
    String html = "<div>".repeat(90) + "<h1>Welcome back, null</h1>" + "</div>".repeat(90);
    show(
        "a failed search shows its nearest miss",
        () -> expect(html).toContain("Welcome back, Mara"));
    show("or that only the case differs", () -> expect(html).toContain("welcome back"));
    String invoice =
        numbered(21)
            .replace("Line 2 of", "Line 2 in")
            .replace("Line 11 of the document\n", "")
            .replace("17 of the document", "17 of the document ");
    show("lines that differ", () -> expect(invoice).toEqual(numbered(21)));
    String csv = "a,b\r\n1,2\r\n";
    show("line endings", () -> expect(csv).toEqual("a,b\n1,2\n"));
    show("line endings and content", () -> expect(csv).toEqual("a,b\n1,3\n"));
    show("a last line feed", () -> expect(numbered(2)).toEqual(numbered(2).strip()));
    String url =
        "https://shop.example/api/v2/orders?customer=8841&from=2026-01-01&to=2026-03-31&sort=placed&page=2&size=50";
    show("a long line", () -> expect(url).toEqual(url.replace("03-31", "03-30")));
    String reply =
        "Error: " + "while handling the request, ".repeat(30) + "the connection was refused";
    show("a long unexpected text", () -> expect(reply).toEqual("OK"));
    String product = "tea";
    show("a text that stops early", () -> expect(product).toEqual("tea pot"));
    byte[] body = "HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\n\r\nhello".getBytes(UTF_8);
    show(
        "bytes that hold text",
        () ->
            expect(body)
                .toEqual(
                    "HTTP/1.1 200 OK\r\nContent-Type: text/PLAIN\r\n\r\nhello".getBytes(UTF_8)));
    byte[] frame = {1, 2, 3, -1, 0};
    show("bytes of another length", () -> expect(frame).toEqual(new byte[] {1, 2, 3, 4}));
    page.assertAsIn("text.txt");
  }

  @Test
  void collections() throws IOException {
    List<Integer> ids = IntStream.range(0, 100).map(n -> 99 - n).boxed().toList();
    show("a reversed list", () -> expect(ids).toEqual(IntStream.range(0, 100).boxed().toList()));
    List<Parcel> queue = parcels(9);
    Collections.swap(queue, 5, 6);
    show("two items swapped", () -> expect(queue).toEqual(parcels(9)));
    List<String> tags = List.of("new", "sale", "new");
    show("a duplicate", () -> expect(tags).toEqual(List.of("new", "sale")));
    show("a duplicate in any order", () -> expect(tags).toContainInAnyOrder("sale", "new"));
    show("an item besides those allowed", () -> expect(tags).toContainOnly("new", "gift"));
    Set<String> scopes = Set.of("orders:read", "orders:write", "users:delete");
    show(
        "a set with one missing and one extra",
        () -> expect(scopes).toEqual(Set.of("orders:read", "orders:write", "reports:read")));
    show("a wrong length", () -> expect(tags).toHaveLength(2));
    show("a run of missing items", () -> expect(parcels(2)).toEqual(parcels(8)));
    List<Parcel> shipped = parcels(200);
    shipped.set(137, new Parcel("P-1137", "York", 500));
    show("one field of one item", () -> expect(shipped).toEqual(parcels(200)));
    show(
        "a negated search among items",
        () -> expect(shipped).not().toContain(objectWith("city", "York")));
    show(
        "a member of every item",
        () -> expect(shipped).toHaveProperty("[*].city").to(everyItem("Leeds")));
    List<String> users =
        IntStream.range(0, 500)
            .mapToObj(n -> n == 321 ? "mara@example.org " : "user" + n + "@shop.test")
            .toList();
    show("the nearest of many texts", () -> expect(users).toContain("mara@example.org"));
    Map<String, Integer> stock =
        IntStream.range(0, 300)
            .boxed()
            .collect(Collectors.toMap(n -> "sku" + n, n -> n, (a, b) -> a, TreeMap::new));
    show("a key that should be gone", () -> expect(stock).not().toHaveKey("sku77"));
    page.assertAsIn("collections.txt");
  }

  @Test
  void values() throws IOException {
    Account account = new Account("Mara", false);
    show("the subject's name", () -> expect(account.isActive()).toBeTrue());
    show(
        "the same under assertThat",
        () -> assertThat(account, org.hamcrest.Matchers.equalTo(new Account("Mara", true))));
    Optional<Account> found = Optional.empty();
    show("an empty Optional", () -> expect(found).toEqual(Optional.of(account)));
    String nickname = null;
    show(
        "a predicate on null",
        () -> expect(nickname).to(satisfying("short", (String text) -> text.length() < 9)));
    Parcel parcel = new Parcel("P-1", "Hull", 700);
    show(
        "each option",
        () ->
            expect(parcel)
                .to(
                    anyOf(
                        objectWith("city", "York", "grams", 100),
                        objectWith("city", "Hull", "grams", 500),
                        nullish())));
    Object count = 11;
    show(
        "Hamcrest's Long against an Integer",
        () -> assertThat(count, org.hamcrest.Matchers.equalTo(11L)));
    show("a name that is near none", () -> expect(parcel).to(like(parcel).ignoring("qqq")));
    String json = "{\"userName\": \"mara\", \"age\": \"41\"}";
    show(
        "a renamed JSON key",
        () -> expect(json).to(jsonEqualTo("{\"username\": \"mara\", \"age\": \"41\"}")));
    show(
        "a JSON string for a number",
        () -> expect(json).to(jsonEqualTo("{\"userName\": \"mara\", \"age\": 41}")));
    show(
        "the same under a matcher",
        () ->
            expect(json).to(jsonEqualTo(Map.of("userName", "mara", "age", numberGreaterThan(18)))));
    page.assertAsIn("values.txt");
  }

  private static void save() {
    throw new IllegalStateException("could not save \"order 7\"", new IOException("disk full"));
  }

  @Test
  void calls() throws IOException {
    show("a wrong error", () -> expect(() -> save()).toThrow(IllegalArgumentException.class));
    show("the type is in its cause", () -> expect(() -> save()).toThrow(IOException.class));
    show("the text is in its cause", () -> expect(() -> save()).toThrow("disk full"));
    show("an error where none was expected", () -> expect(() -> save()).toReturn());
    List<String> cart = new ArrayList<>();
    show("a void call that returns", () -> expect(() -> cart.clear()).toThrow());
    MockFn<Consumer<String>> audit = mockFn();
    IntStream.range(0, 200).forEach(n -> audit.fn().accept(n == 150 ? "delete" : "read " + n));
    show(
        "a call that should not have been",
        () -> expect(audit).not().toHaveBeenCalledWith("delete"));
    Mailer mailer = mock(Mailer.class);
    List.of(new Parcel("A", "Hull", 1), new Parcel("B", "York", 250), new Parcel("C", "Bath", 3))
        .forEach(mailer::send);
    show(
        "Mockito: the nearest call",
        () -> verify(mailer).send(matching(objectWith("city", "York", "grams", 200))));
    show(
        "Mockito: the offending call",
        () -> verify(mailer, never()).send(matching(objectWith("city", "York"))));
    page.assertAsIn("calls.txt");
  }

  @Test
  void nearMisses() throws IOException {
    Map<String, String> headers = new TreeMap<>(Map.of("Content-type", "a", "Accept", "b"));
    Map<Object, String> names = Map.of(1L, "Ada");
    String letter = "Your parcel has been dispatched today.";
    byte[] body = "h\u00e9llo".getBytes(StandardCharsets.ISO_8859_1);
    Instant saved = Instant.parse("2026-01-01T10:00:00.123456Z");
    List<Object> days = List.of("MONDAY");
    List<Parcel> parcels =
        IntStream.range(0, 40).mapToObj(i -> new Parcel("P-" + i, "Leeds", 100)).toList();
    show("A key in another case", () -> expect(headers).toHaveKey("Content-Type"));
    show("A key of another type", () -> expect(names).toEqual(Map.of(1, "Ada")));
    show("A key of another type, sought", () -> expect(names).toHaveKey(1));
    show("One wrong letter", () -> expect(letter).toContain("parcel has been despatched"));
    show("Another encoding", () -> expect(body).toEqual("h\u00e9llo".getBytes(UTF_8)));
    show("Lost precision", () -> expect(saved).toEqual(saved.plusNanos(789)));
    show("A constant and its name", () -> expect(days).toContain(DayOfWeek.MONDAY));
    show("One item too many", () -> expect(parcels).toHaveLength(39));
    page.assertAsIn("near-misses.txt");
  }
}
