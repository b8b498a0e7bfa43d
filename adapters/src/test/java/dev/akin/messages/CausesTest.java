package dev.akin.messages;

import static dev.akin.Matchers.equalTo;
import static dev.akin.Matchers.missing;
import static dev.akin.Matchers.objectWith;
import static dev.akin.Matchers.propertyAt;
import static dev.akin.Matchers.someItem;
import static dev.akin.Matchers.stringContainingInOrder;
import static dev.akin.Matchers.stringEqualTo;
import static dev.akin.Matchers.stringMatching;
import static dev.akin.expect.Expect.expect;
import static dev.akin.expect.Expect.expectAll;
import static dev.akin.json.JsonMatchers.jsonAt;
import static dev.akin.json.JsonMatchers.jsonEqualTo;
import static dev.akin.support.Failing.failureOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.akin.contract.Page;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Failures whose message has to lead past what the two values show. */
class CausesTest {
  record Event(String kind, int user) {}

  record Holder(Holder holder, String city) {}

  private static Object dom(String xml) throws Exception {
    return javax.xml.parsers.DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
  }

  private static String features(int far) {
    return IntStream.range(0, 6)
        .mapToObj(
            i ->
                "{\"type\": \"Feature\", \"geometry\": {\"type\": \"Point\", \"at\": ["
                    + (i == far ? 9 : 1)
                    + "]}, \"properties\": {\"name\": \"stop "
                    + i
                    + "\"}}")
        .collect(Collectors.joining(",", "[", "]"));
  }

  @Test
  void causes() throws Exception {
    Page page = new Page();
    BiConsumer<String, Executable> fails =
        (title, check) -> page.add(title, assertThrows(AssertionError.class, check).getMessage());
    List<Event> events =
        List.of(
            new Event("login", 1),
            new Event("order", 2),
            new Event("ordered", 3),
            new Event("logout", 1));
    fails.accept(
        "A filter that leaves nothing",
        () ->
            expect(events)
                .filtering(objectWith("kind", "order", "user", 3))
                .extracting(Event::user)
                .not()
                .toBeEmpty());
    int user = events.size();
    fails.accept(
        "A condition that leaves nothing",
        () -> expect(events).filtering(event -> event.user() == user).toHaveSingle());
    page.fails(equalTo(List.of(6, 7, 8, 9, 10)), List.of(5, 6, 7, 8, 9));
    page.fails(
        stringContainingInOrder("WHERE", "ORDER BY", "LIMIT"),
        "SELECT "
            + "a_column, ".repeat(20)
            + "id FROM orders WHERE id > 0 LIMIT 5 "
            + "/* a hint */ ".repeat(20)
            + "ORDER BY "
            + "a_column, ".repeat(20)
            + "id");
    page.fails(
        stringMatching("TEA,2,3.49"),
        "sku,count,price\n\"MUG\",\"1\",\"6.5\"\n\"TEA\",\"2\",\"3.49\"\n");
    page.fails(someItem("TEA,2"), List.of("sku,count", "\"TEA\",\"2\""));
    page.fails(
        stringMatching(Pattern.compile("ORD-\\d{5}")), "Your order ORD-1234 has been shipped");
    String lines =
        IntStream.range(0, 200).mapToObj(i -> "Line " + i + "\n").collect(Collectors.joining());
    fails.accept(
        "A missing line",
        () ->
            expect(lines.replace("Line 117\n", "").replace("\n", "\r\n").toUpperCase(Locale.ROOT))
                .named("report")
                .to(stringEqualTo(lines).ignoringLineEndings().ignoringCase()));
    page.fails(
        equalTo(ByteBuffer.wrap("payload".getBytes(UTF_8))),
        ByteBuffer.wrap("paylord".getBytes(UTF_8)));
    Object order = dom("<order><lines><line>2</line></lines></order>");
    fails.accept(
        "DOM trees",
        () -> expect(order).toEqual(dom("<order><lines><line>1</line></lines></order>")));
    page.fails(propertyAt("holder.holder.city", "York"), new Holder(new Holder(null, ""), ""));
    fails.accept("Features", () -> expect(features(4)).to(jsonEqualTo(features(-1))));
    page.fails(
        jsonAt("total", org.hamcrest.Matchers.greaterThan(BigDecimal.ZERO)), "{\"total\": 1}");
    page.fails(jsonAt("**.pin", missing()), "{\"card\": {\"pin\": 1}}");
    for (String json :
        List.of("[NaN]", "[0x1]", "[+1]", "[01]", "['a']", "{a: 1}", "[.5]", "[Infinity]")) {
      assertFalse(
          jsonEqualTo("[]").check(json).message().matches("(?is).*(enabl|feature).*"),
          () -> jsonEqualTo("[]").check(json).message());
    }
    assertFalse(
        failureOf(() -> expect(List.of(1)).toAllPass(n -> expectAll(() -> expect(n).toEqual(2))))
            .getMessage()
            .contains("\\t"));
    page.assertAsIn("causes.txt");
  }
}
